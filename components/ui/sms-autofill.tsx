"use client";

import { useEffect } from "react";
import { useLiveForm } from "./use-field";

/** WebOTP, for Android. An iPhone needs only the input's autocomplete="one-time-code". */
export function SmsAutofill({ name }: { name: string }): null {
  const { setValue } = useLiveForm();
  useEffect(() => {
    if (!("OTPCredential" in window)) return;
    const leaving = new AbortController();
    const request = { otp: { transport: ["sms"] }, signal: leaving.signal };
    navigator.credentials.get(request).then(
      (sms) => sms && "code" in sms && setValue(name, sms.code),
      // The customer declined, and can still type the code.
      () => {},
    );
    return () => leaving.abort();
  }, [name, setValue]);
  return null;
}
