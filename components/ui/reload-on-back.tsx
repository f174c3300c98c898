"use client";

import { useEffect } from "react";

/**
 * Back would show a passed step from the browser's cache. Reloading lets the server show the step that is
 * due.
 */
export function ReloadOnBack(): null {
  useEffect(() => {
    const reloadIfRestored = (event: PageTransitionEvent | PopStateEvent): void => {
      // A jump within the page, such as the skip link's, has no state.
      if (!("persisted" in event ? event.persisted : event.state)) return;
      // Next would fetch the step too. Firefox cuts that short for the reload, and Next reports an error.
      event.stopImmediatePropagation();
      location.reload();
    };
    addEventListener("popstate", reloadIfRestored, { capture: true });
    addEventListener("pageshow", reloadIfRestored);
    return () => {
      removeEventListener("popstate", reloadIfRestored, { capture: true });
      removeEventListener("pageshow", reloadIfRestored);
    };
  }, []);
  return null;
}
