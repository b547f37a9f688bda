/** The protocol counts a cursor's position in code points, and JavaScript in UTF-16 units. */

export const toUnits = (code: string, codePoints: number): number => [...code].slice(0, codePoints).join('').length;

export const toCodePoints = (code: string, units: number): number => [...code.slice(0, units)].length;
