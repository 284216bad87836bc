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

const PORT = { integer: true, min: 0, max: 65_535, digits: 5 };

function Listening(): ReactNode {
  const listening = useAntescofo((state) => state.port);
  const [port, setPort] = useState(5679);
  const [answerPort, setAnswerPort] = useState(0);
  const [network, setNetwork] = useState(false);
  const disabled = listening !== undefined;
  const start = (): unknown => listen({ port, answerPort: answerPort || undefined, network }).catch(notifyError);
  return (
    <>
      <h3 className="section-title">Live from Antescofo</h3>
      <p className="faint">
        Takes /ntcc messages over OSC and Minuit, draws them as they come, and checks the patch’s properties at the end.
      </p>
      <div className="score-field-row antescofo-ports">
        <NumberField label="Port" {...PORT} value={listening ?? port} disabled={disabled} onChange={setPort} />
        <span title="Where Minuit’s answers go. With 0 they go back to the port that asked.">
          <NumberField label="Answers to" {...PORT} value={answerPort} disabled={disabled} onChange={setAnswerPort} />
        </span>
        <span className="spacer" />
        <Button icon={disabled ? Square : Radio} onClick={disabled ? () => stopListening().catch(notifyError) : start}>
          {disabled ? 'Stop' : 'Listen'}
        </Button>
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
