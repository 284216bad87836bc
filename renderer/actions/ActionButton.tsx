import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../widgets/Button.tsx';
import { menuItemOf, runAction, tooltipOf } from './registry.ts';

interface ActionButtonProps {
  action: string;
  icon: LucideIcon;
  disabled?: boolean;
}

export function ActionButton({ action, ...rest }: ActionButtonProps): ReactNode {
  return (
    <IconButton
      label={menuItemOf(action).title}
      title={tooltipOf(action)}
      onClick={() => runAction(action)}
      {...rest}
    />
  );
}
