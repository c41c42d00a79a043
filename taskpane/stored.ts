import { useEffect, useState } from "react";

/** State that survives closing the pane. Where storage is refused, it lasts as long as the pane does. */
export function useStored<T extends object>(key: string, initial: T): [T, (change: (state: T) => T) => void] {
  const [state, setState] = useState<T>(() => {
    try {
      return { ...initial, ...JSON.parse(localStorage.getItem(key) ?? "{}") };
    } catch {
      return initial;
    }
  });
  useEffect(() => {
    try {
      localStorage.setItem(key, JSON.stringify(state));
    } catch {
      // Private windows and full stores refuse; the pane works without.
    }
  }, [key, state]);
  return [state, setState];
}
