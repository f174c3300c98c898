import type { ReactNode } from "react";

type Props = { caption: string; headings: string[]; children: ReactNode };

/** On a narrow screen it scrolls by itself, also from the keyboard. */
export function Table({ caption, headings, children }: Props): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus
    <section className="scrolls" aria-label={caption} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}
