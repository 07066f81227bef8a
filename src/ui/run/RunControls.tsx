import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Limits } from '../../core/construct/types';
import { allowsMajorana } from '../../formats/link/selection';
import { setSetting, useSelection } from '../choosing/selection';
import { Button } from '../design/Button';
import { download, fileName } from '../design/download';
import { TermCheckbox } from '../notation/TermCheckbox';
import { useShapeGraph } from '../shape/shapeStore';
import { LimitInput } from './LimitInput';
import { deviceMegabytes } from './runStore';

/** The limits whose field holds no number. A run would take another limit than the one on show, so none may start. */
export const useInvalidLimits = create<Partial<Record<keyof Limits, boolean>>>(() => ({}));

function LimitField({ limit, ...words }: { limit: keyof Limits; label: string; unit: string; placeholder: string }) {
  const value = useSelection((selection) => selection.limits[limit]);
  // What was typed, which may not be a number. It lapses when the limit changes from elsewhere.
  const [typed, setTyped] = useState<{ text: string; value?: number }>();
  const draft = typed?.value === value ? typed?.text : undefined;
  const isLimit = (text: string) => text.trim() === '' || (/^\s*\d*\.?\d*\s*$/.test(text) && Number(text) > 0);
  const invalid = draft !== undefined && !isLimit(draft);

  useEffect(() => {
    useInvalidLimits.setState({ [limit]: invalid });
    return () => useInvalidLimits.setState({ [limit]: false });
  }, [limit, invalid]);

  function change(text: string): void {
    if (!isLimit(text)) return setTyped({ text, value });
    const number = text.trim() ? Number(text) : undefined;
    setTyped({ text, value: number });
    useSelection.setState(({ limits }) => ({ limits: { ...limits, [limit]: number } }));
  }

  return <LimitInput {...words} value={draft ?? value ?? ''} invalid={invalid} onChange={change} />;
}

function DownloadProblem() {
  const view = useShapeGraph((state) => state.view);
  if (!view) return null;
  const name = fileName(`${view.problem.name ?? ''} ${view.label} problem`, 'json');
  return (
    <Button
      kind="link"
      className="small"
      onClick={() => download(name, `${JSON.stringify(view.problem)}\n`, 'application/json')}
    >
      Download the problem
    </Button>
  );
}

export function RunControls() {
  const {
    stabiliserRule,
    form = false,
    setting: { majorana = false, ...setting },
  } = useSelection();
  return (
    <>
      <div className="row run-options">
        <LimitField limit="seconds" label="Time limit" unit="s" placeholder="none" />
        <LimitField limit="megabytes" label="Memory limit" unit="MB" placeholder={String(deviceMegabytes())} />
        <DownloadProblem />
      </div>
      <div className="row run-options">
        <TermCheckbox
          words="Use the"
          term="stabiliser rule"
          of="stabiliserRule"
          checked={stabiliserRule}
          onChange={(stabiliserRule) => useSelection.setState({ stabiliserRule })}
        />
        {(majorana || allowsMajorana(setting)) && (
          <TermCheckbox
            words="Assume the"
            term="Majorana conditions"
            of="majoranaConditions"
            checked={majorana}
            onChange={(majorana) => setSetting(majorana ? { ...setting, majorana } : setting)}
          >
            {!allowsMajorana(setting) && (
              <span className="small"> (not now: they need the Monster law, outside characteristic 5)</span>
            )}
          </TermCheckbox>
        )}
        {/* Q is the only field in which a shape is found infinite. */}
        {(setting.field ?? 'Q') === 'Q' && (
          <TermCheckbox
            words="If infinite, look for a"
            term="family with a form"
            of="familyWithForm"
            checked={form}
            onChange={(form) => useSelection.setState({ form: form || undefined })}
          />
        )}
      </div>
    </>
  );
}
