import { Plus, ShieldCheck, Square, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { runAction, tooltipOf } from '../actions/registry.ts';
import { useDocument } from '../document/store.ts';
import { Button } from '../widgets/Button.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { CheckSettingsFields } from './CheckSettingsFields.tsx';
import { SubjectDetail } from './SubjectDetail.tsx';
import { SubjectList } from './SubjectList.tsx';
import { useChecks } from './store.ts';
import './check.css';

export default function CheckPanel(): ReactNode {
  const model = useDocument((state) => state.compilation.model);
  const working = useChecks((state) => state.working);
  const count = working?.progress?.states.toLocaleString('en');

  return (
    <div className="panel check">
      <div className="panel-bar">
        {working ? (
          <Button icon={Square} onClick={working.cancel}>
            Cancel
          </Button>
        ) : (
          <Button
            look="primary"
            icon={ShieldCheck}
            title={tooltipOf('check.run')}
            disabled={!model}
            onClick={() => runAction('check.run')}
          >
            Check all
          </Button>
        )}
        <Button icon={Plus} onClick={() => runAction('check.newProperty')}>
          New property
        </Button>
        <Button icon={Workflow} disabled={!model} onClick={() => runAction('check.graph')}>
          State graph
        </Button>
        <span role="status" className="spacer clipped soft numeric">
          {working && !count && 'Checking…'}
          {count && working?.sampling && `${count} runs…`}
          {count && !working?.sampling && `${count} states, ${working?.progress?.depth} units deep…`}
        </span>
        <div className="check-buttons">
          <CheckSettingsFields />
        </div>
      </div>
      {model ? (
        <div className="check-columns">
          <SubjectList model={model} />
          <SubjectDetail model={model} />
        </div>
      ) : (
        <EmptyState icon={ShieldCheck} title="The patch has a mistake">
          Mend what Problems lists, and it can be checked.
        </EmptyState>
      )}
    </div>
  );
}
