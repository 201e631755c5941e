import { Alert } from "@mui/material";
import { useEffect, useState } from "react";
import { asClock } from "../display/duration.ts";
import { useNow } from "../display/useNow.ts";

/** Counts down a 429's Retry-After. */
export function ThrottleNotice({ seconds, onEnd }: { seconds: number; onEnd: () => void }) {
  const [end] = useState(() => Date.now() + seconds * 1000);
  const left = Math.max(0, Math.ceil((end - useNow(250)) / 1000));
  useEffect(() => {
    if (left === 0) onEnd();
  }, [left, onEnd]);
  return (
    <Alert severity="warning">
      Too many attempts. Try again in{" "}
      {/* A timer is not read out on each tick, as the rest of an alert would be. */}
      <strong role="timer" style={{ fontVariantNumeric: "tabular-nums" }}>
        {asClock(left)}
      </strong>
      .
    </Alert>
  );
}
