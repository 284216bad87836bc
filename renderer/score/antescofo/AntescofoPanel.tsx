import { Radio, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { notifyError } from '../../app/notices.ts';
import { Badge } from '../../widgets/Badge.tsx';
import { Button } from '../../widgets/Button.tsx';
import { NumberField } from '../../widgets/NumberField.tsx';
import { CheckField } from '../details/fields.tsx';
import { listen, stopListening } from './link.ts';
import { ScoreFileSection } from './ScoreFileSection.tsx';
import { useAntescofo } from './state.ts';
import './antescofo.css';

const USUAL_PORT = 5679;
const PORT = { integer: true, min: 0, max: 65_535, digits: 5 };

function Listening(): ReactNode {
  const listening = useAntescofo((state) => state.port);
  const [port, setPort] = useState(USUAL_PORT);
  const [answerPort, setAnswerPort] = useState<number>();
  const [network, setNetwork] = useState(false);
  const disabled = listening !== undefined;
  const start = (): unknown => listen({ port, answerPort, network }).catch(notifyError);
  return (
    <>
      <h3 className="section-title">Live from Antescofo</h3>
      <p className="faint">
        Takes /ntcc messages over OSC and Minuit, draws them as they come, and checks the patch’s properties at the end.
      </p>
      <div className="score-field-row antescofo-ports">
        <NumberField label="Port" {...PORT} value={listening ?? port} disabled={disabled} onChange={setPort} />
        <span className="spacer" />
        <Button icon={disabled ? Square : Radio} onClick={disabled ? () => stopListening().catch(notifyError) : start}>
          {disabled ? 'Stop' : 'Listen'}
        </Button>
      </div>
      <div className="score-field-row antescofo-ports">
        <CheckField
          label="Send Minuit’s answers to a fixed port"
          checked={answerPort !== undefined}
          disabled={disabled}
          onChange={(fixed) => setAnswerPort(fixed ? USUAL_PORT + 1 : undefined)}
        />
        {answerPort !== undefined && (
          <NumberField
            label="Port for answers"
            hideLabel
            {...PORT}
            min={1}
            value={answerPort}
            disabled={disabled}
            onChange={setAnswerPort}
          />
        )}
      </div>
      <CheckField label="Accept other computers" checked={network} disabled={disabled} onChange={setNetwork} />
    </>
  );
}

function Messages(): ReactNode {
  const { built, port } = useAntescofo();
  if (!built) return port !== undefined && <p className="soft">Waiting for /ntcc on port {port}…</p>;
  return (
    <>
      <h3 className="section-title">
        Messages <Badge tone={built.complete ? 'good' : 'accent'}>{built.complete ? 'complete' : 'building'}</Badge>
      </h3>
      <ol className="antescofo-messages" aria-label="Messages">
        {built.recent.map(({ number, text, problem }) => (
          <li key={number} value={number}>
            <span className="code">{text}</span>
            {problem && <p className="score-problem">{problem}</p>}
          </li>
        ))}
      </ol>
    </>
  );
}

export default function AntescofoPanel(): ReactNode {
  return (
    <div className="panel">
      <div className="panel-body padded score-form antescofo">
        <ScoreFileSection />
        <Listening />
        <Messages />
      </div>
    </div>
  );
}
