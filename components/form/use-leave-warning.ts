import { useEffect } from 'react';

/** Asks before unsaved work is lost, whether by closing the tab or by following one of the portal's links. */
export function useLeaveWarning(isActive: boolean, question: string): void {
  useEffect(() => {
    if (!isActive) return;
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    document.addEventListener(
      'click',
      (event) => {
        const link = (event.target as Element).closest('a[href]:not([href^="#"])');
        if (!link || window.confirm(question)) return;
        event.preventDefault();
        event.stopPropagation();
      },
      { capture: true, signal },
    );
    return () => listening.abort();
  }, [isActive, question]);
}
