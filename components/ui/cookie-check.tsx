"use client";

import { useEffect } from "react";
import { fetchTimeLeft } from "./time-left";

/**
 * With JavaScript, the page after step 1 arrives with step 1's reply, whether or not the browser kept the
 * cookie. This finds out before the customer types anything. The reload leads to the explanation.
 */
export function CookieCheck(): null {
  useEffect(() => {
    let isShown = true;
    fetchTimeLeft("GET").then((timeLeft) => isShown && timeLeft?.seconds === 0 && location.reload());
    return () => {
      isShown = false;
    };
  }, []);
  return null;
}
