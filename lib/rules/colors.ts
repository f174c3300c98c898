export type Pair = { light: string; dark: string };

/** The cards' backgrounds in components/theme.css, against which links must be legible. */
export const surfaces: Pair = { light: "#ffffff", dark: "#15212f" };

/** WCAG's contrast ratio of two #rrggbb colours, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

export function textOn(background: string): string {
  return contrast(background, "#ffffff") >= contrast(background, "#000000") ? "#ffffff" : "#000000";
}

/** The same hue, pale enough for a dark page. */
export function lighten(color: string): string {
  const channels = channelsOf(color);
  // A deep colour is brightened first, because white alone would turn it grey.
  const gain = Math.max(1, 200 / Math.max(1, ...channels));
  return toHex(channels.map((channel) => channel * gain * 0.45 + 255 * 0.55));
}

/** The least that WCAG allows for text. */
export const legibleContrast = 4.5;

/** The same colour, mixed with as little black or white as makes it legible on the background. */
export function nearestLegible(color: string, background: string): string {
  const target = channelsOf(textOn(background));
  const mixes = Array.from({ length: 256 }, (_, step) =>
    toHex(channelsOf(color).map((channel, at) => channel + (((target[at] ?? 0) - channel) * step) / 255)),
  );
  return mixes.find((mix) => contrast(mix, background) >= legibleContrast) ?? textOn(background);
}

function toHex(channels: number[]): string {
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function channelsOf(color: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
}
