import type { ReactNode } from "react";
import { ConfigStatus } from "@/components/dev/config-status";
import { findDeadUrls } from "@/lib/base/config/brand-files";
import { sharedPreview } from "@/lib/web/shared-services";

export function PreviewStatus({ appUrl, listsKeys }: { appUrl: URL; listsKeys?: boolean }): ReactNode {
  const preview = sharedPreview();
  if (!preview) return null;
  const { config, problems, changedKeys, version } = preview;
  // After a problem this is an earlier config, whose stylesheet may be gone.
  const deadUrls = problems.length === 0 ? findDeadUrls(config.brand, appUrl) : [];
  return <ConfigStatus {...{ problems, deadUrls, version }} changedKeys={listsKeys ? changedKeys : []} />;
}
