import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { ReloadOnEdit } from "./reload-on-edit";

type Props = { problems: string[]; deadUrls: string[]; changedKeys: string[]; version: string };

/** Says what became of an edit to the config or the stylesheet, and waits for the next. */
export function ConfigStatus({ problems, deadUrls, changedKeys, version }: Props): ReactNode {
  return (
    <>
      <Problems heading="The config has a problem, so this is the last one that worked" problems={problems} />
      <Problems heading="The stylesheet names a file that will not load" problems={deadUrls} />
      {changedKeys.length > 0 && (
        <p className="hint" role="status">
          Outside the gallery, these edits need a restart: {changedKeys.join(", ")}
        </p>
      )}
      <ReloadOnEdit url={sitePath("/dev/gallery/version")} version={version} />
    </>
  );
}

function Problems({ heading, problems }: { heading: string; problems: string[] }): ReactNode {
  return (
    problems.length > 0 && (
      <div className="error-summary problem" role="alert" lang="en" dir="ltr">
        <h2>{heading}</h2>
        <ul>
          {[...new Set(problems)].map((problem) => (
            <li key={problem}>{problem}</li>
          ))}
        </ul>
      </div>
    )
  );
}
