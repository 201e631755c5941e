import { useEffect, useEffectEvent, useState } from "react";

/** What is being typed for a filter: it is applied after a pause, and follows outside changes. */
export function useDraft(applied: string, apply: (draft: string) => void) {
  const [draft, setDraft] = useState(applied);
  const [sent, setSent] = useState(applied);
  const [seen, setSeen] = useState(applied);
  if (applied !== seen) {
    setSeen(applied);
    setSent(applied);
    if (applied !== sent) setDraft(applied);
  }
  const send = useEffectEvent((value: string) => {
    if (value === applied) return;
    setSent(value);
    apply(value);
  });
  useEffect(() => {
    const timer = setTimeout(() => send(draft), 250);
    return () => clearTimeout(timer);
  }, [draft]);
  return [draft, setDraft] as const;
}
