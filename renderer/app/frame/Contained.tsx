import { TriangleAlert } from 'lucide-react';
import { Component, type ComponentType, type ReactNode, Suspense } from 'react';
import { Button, IconButton } from '../../widgets/Button.tsx';
import { EmptyState } from '../../widgets/EmptyState.tsx';

interface ContainedProps {
  component: ComponentType;
  /** It stands in a bar. */
  small?: boolean;
}

/** A fault in one feature's drawing leaves the others, the patch and the music as they are. */
export class Contained extends Component<ContainedProps, { fault?: Error }> {
  override state: { fault?: Error } = {};

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  override render(): ReactNode {
    const { component: Content, small } = this.props;
    const { fault } = this.state;
    const retry = (): void => this.setState({ fault: undefined });
    if (!fault) {
      return (
        <Suspense fallback={!small && <EmptyState title="Loading…" />}>
          <Content />
        </Suspense>
      );
    }
    if (small)
      return <IconButton icon={TriangleAlert} label={`${fault.message} Click to try again.`} onClick={retry} />;
    return (
      <EmptyState icon={TriangleAlert} title="This part of the editor could not be drawn">
        <p>Your patch is unharmed. {fault.message}</p>
        <Button onClick={retry}>Try again</Button>
      </EmptyState>
    );
  }
}
