import { wall } from "../theme/palette.ts";

const arch = (radius: number) =>
  `M${300 - radius} 520V370a${radius} ${radius} 0 0 1 ${2 * radius} 0V520`;

/** A postern: a small lit door in a great wall. */
export const GateArt = () => (
  <svg viewBox="0 0 600 640" preserveAspectRatio="xMidYMax slice" aria-hidden="true">
    <defs>
      <radialGradient id="gate-glow">
        <stop offset="0" stopColor={wall.lantern} stopOpacity="0.3" />
        <stop offset="1" stopColor={wall.lantern} stopOpacity="0" />
      </radialGradient>
      <linearGradient id="gate-light" x2="0" y2="1">
        <stop offset="0" stopColor={wall.lantern} stopOpacity="0.5" />
        <stop offset="1" stopColor={wall.lantern} stopOpacity="0" />
      </linearGradient>
    </defs>
    <circle cx="300" cy="430" r="270" fill="url(#gate-glow)" />
    <g fill="none" stroke={wall.muted}>
      {[76, 114, 158, 208, 264, 326].map((radius, ring) => (
        <path key={radius} d={arch(radius)} strokeOpacity={0.42 - ring * 0.065} />
      ))}
      <path d="M0 520h600" strokeOpacity="0.3" />
    </g>
    <path d={`${arch(46)}z`} fill={wall.lantern} />
    <path d="M254 520V370a46 46 0 0 1 28-42.300V506z" fill="#c98a1e" />
    <path d="M254 520h92l124 120H190z" fill="url(#gate-light)" />
  </svg>
);
