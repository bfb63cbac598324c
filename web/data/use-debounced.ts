import { useEffect, useState } from 'react';

const PAUSE_MS = 300;

/** The value as it was when it last stood still, so that typing is not one request for each key. */
export function useDebounced<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
