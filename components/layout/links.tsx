import type { ReactNode } from "react";
import type { Link } from "@/lib/rules/brand";

export function Links({ links }: { links: Link[] }): ReactNode {
  return (
    links.length > 0 && (
      <ul className="links">
        {links.map(({ label, url }) => (
          <li key={url + label}>
            <a href={url}>{label}</a>
          </li>
        ))}
      </ul>
    )
  );
}
