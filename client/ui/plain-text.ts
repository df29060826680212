const ZERO_WIDTH_SPACE = '\u200b';

/**
 * VS Code turns `[x](command:…)` into a link and `$(x)` into an icon in notifications, pickers and the status bar,
 * and has no escape for the first. An invisible character before the parenthesis keeps both as they were written.
 */
export function plain(text: string): string {
  return text.replace(/(?<=[\]$])\(/g, `${ZERO_WIDTH_SPACE}(`);
}
