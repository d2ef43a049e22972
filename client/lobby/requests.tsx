/** Asking the server from a form, and showing why it failed. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { say, tell, type Notice } from '../../shared/texts';
import { whyFailed } from '../net/api';

export interface Loaded<Value> {
  value: Value | null;
  problem: Notice | null;
  reload: () => void;
}

/** Loads again whenever `subject` changes. A reply about an earlier subject is never shown. */
export function useLoaded<Value>(load: () => Promise<Value | null>, subject = ''): Loaded<Value> {
  const [reply, setReply] = useState<{ subject: string; value?: Value | null; problem?: Notice }>();
  const [tries, setTries] = useState(0);
  useEffect(() => {
    let wanted = true;
    void load()
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ problem: whyFailed(error) }),
      )
      .then((outcome) => {
        if (wanted) setReply({ subject, ...outcome });
      });
    return () => {
      wanted = false;
    };
  }, [subject, tries]);
  const current = reply?.subject === subject ? reply : undefined;
  return {
    value: current?.value ?? null,
    problem: current?.problem ?? null,
    reload: () => setTries(tries + 1),
  };
}

export interface Submission {
  busy: boolean;
  problem: Notice | null;
  submit: (event: Event) => void;
}

export function useSubmission(work: () => Promise<void>): Submission {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Notice | null>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    setProblem(null);
    void work()
      .catch((error: unknown) => setProblem(whyFailed(error)))
      .finally(() => setBusy(false));
  };
  return { busy, problem, submit };
}

export function Problem({ problem }: { problem: Notice | null }): JSX.Element | null {
  return (
    problem && (
      <p class="form-problem" role="alert">
        {tell(problem)}
      </p>
    )
  );
}

/** Stands in for something that has not loaded. */
export function Pending({ of }: { of: Loaded<unknown> }): JSX.Element {
  if (!of.problem) return <p class="muted">{say('lobby.loading')}</p>;
  return (
    <div class="form">
      <Problem problem={of.problem} />
      <button type="button" onClick={of.reload}>
        {say('lobby.try-again')}
      </button>
    </div>
  );
}
