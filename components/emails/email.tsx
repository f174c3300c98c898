import type { CSSProperties, ReactNode } from "react";
import { textOn } from "@/lib/rules/colors";
import { directionOf } from "@/lib/rules/languages";
import type { EmailProps } from "@/lib/rules/message";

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
  masthead: { padding: "16px 28px", fontSize: 18, fontWeight: 700 },
  logo: { verticalAlign: "middle", marginInlineEnd: 12 },
  body: { padding: "28px" },
  heading: { margin: "0 0 12px", fontSize: 24, lineHeight: 1.25 },
  code: {
    margin: "24px 0",
    padding: 16,
    background: "#f2f5f9",
    font: "700 24px/1.2 Menlo, Consolas, monospace",
    letterSpacing: 2,
    textAlign: "center",
  },
  link: { display: "inline-block", padding: "10px 0" },
  buttonRow: { margin: "24px 0" },
  button: {
    display: "inline-block",
    padding: "12px 20px",
    borderRadius: 6,
    fontWeight: 700,
    textDecoration: "none",
  },
  support: {
    margin: "24px 0 0",
    paddingTop: 16,
    borderTop: "1px solid #d7dee8",
    color: "#4b5b6e",
    fontSize: 14,
  },
  small: { margin: "8px 0 0", color: "#4b5b6e", fontSize: 14, whiteSpace: "pre-line" },
} satisfies Record<string, CSSProperties>;

export function Email({
  language,
  brand,
  logoUrl,
  wordmarkUrl,
  links,
  legal,
  code,
  button,
  ...words
}: EmailProps): ReactNode {
  const background = brand.colors.masthead?.light ?? "#0c2748";
  const accent = brand.colors.primary?.light ?? "#0b57c2";
  return (
    <html lang={language} dir={directionOf(language)}>
      {/* biome-ignore lint/style/noHeadElement: this is an email, not a page */}
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{words.subject}</title>
      </head>
      <body style={styles.page}>
        {/* Webmail drops the html element, and its attributes with it. */}
        <table role="presentation" style={styles.sheet} lang={language} dir={directionOf(language)}>
          <tbody>
            <tr>
              <td style={{ ...styles.masthead, background, color: textOn(background) }}>
                {/* biome-ignore lint/performance/noImgElement: this is an email, not a page */}
                {logoUrl && <img src={logoUrl} alt="" height={32} style={styles.logo} />}
                {wordmarkUrl ? (
                  // biome-ignore lint/performance/noImgElement: this is an email, not a page
                  <img src={wordmarkUrl} alt={brand.name} height={32} style={styles.logo} />
                ) : (
                  brand.name
                )}
              </td>
            </tr>
            <tr>
              <td style={styles.body}>
                <h1 style={styles.heading}>{words.heading}</h1>
                <p>{words.lead}</p>
                {code && (
                  <p style={{ ...styles.code, color: accent }} dir="ltr">
                    {code}
                  </p>
                )}
                {button && !code && (
                  <p style={styles.buttonRow}>
                    <a
                      href={button.url}
                      style={{ ...styles.button, background: accent, color: textOn(accent) }}
                    >
                      {button.label}
                    </a>
                  </p>
                )}
                <p>{words.advice}</p>
                {/* Under a pass, a button that cancels it would be pressed by mistake. */}
                {button && code && (
                  <p>
                    <a href={button.url} style={{ ...styles.link, color: accent }}>
                      {button.label}
                    </a>
                  </p>
                )}
                <p style={styles.support}>{words.support}</p>
                {links.length > 0 && (
                  <p style={styles.small}>
                    {links.map(({ label, url }) => (
                      <a
                        key={url + label}
                        href={url}
                        style={{ ...styles.link, marginRight: 16, color: accent }}
                      >
                        {label}
                      </a>
                    ))}
                  </p>
                )}
                {legal && <p style={styles.small}>{legal}</p>}
              </td>
            </tr>
          </tbody>
        </table>
      </body>
    </html>
  );
}
