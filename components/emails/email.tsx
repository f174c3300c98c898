import type { CSSProperties, ReactNode } from "react";
import type { EmailProps } from "@/lib/delivery/compose";

// Mail clients drop stylesheets and custom properties, so every style is inline and literal.
const styles = {
  page: {
    margin: 0,
    padding: "24px 12px",
    background: "#f2f5f9",
    color: "#14202e",
    font: "16px/1.5 system-ui, Arial, sans-serif",
  },
  sheet: { width: "100%", maxWidth: 520, margin: "0 auto", background: "#ffffff", borderSpacing: 0 },
  masthead: { padding: "16px 28px", background: "#0c2748", color: "#ffffff", fontSize: 18, fontWeight: 700 },
  body: { padding: "28px" },
  heading: { margin: "0 0 12px", fontSize: 24, lineHeight: 1.25 },
  code: {
    margin: "24px 0",
    padding: 16,
    background: "#f2f5f9",
    font: "700 28px/1.2 Menlo, Consolas, monospace",
    letterSpacing: 2,
    textAlign: "center",
  },
  support: {
    margin: "24px 0 0",
    paddingTop: 16,
    borderTop: "1px solid #d7dee8",
    color: "#4b5b6e",
    fontSize: 14,
  },
} satisfies Record<string, CSSProperties>;

export function Email({
  language,
  brand,
  subject,
  heading,
  lead,
  code,
  advice,
  support,
}: EmailProps): ReactNode {
  return (
    <html lang={language}>
      {/* biome-ignore lint/style/noHeadElement: this is an email, not a page */}
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{subject}</title>
      </head>
      <body style={styles.page}>
        <table role="presentation" style={styles.sheet}>
          <tbody>
            <tr>
              <td style={styles.masthead}>{brand.name}</td>
            </tr>
            <tr>
              <td style={styles.body}>
                <h1 style={styles.heading}>{heading}</h1>
                <p>{lead}</p>
                {code && (
                  <p style={styles.code} dir="ltr">
                    {code}
                  </p>
                )}
                <p>{advice}</p>
                <p style={styles.support}>{support}</p>
              </td>
            </tr>
          </tbody>
        </table>
      </body>
    </html>
  );
}
