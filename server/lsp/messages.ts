import { ShowMessageNotification, type Connection, type MessageType } from 'vscode-languageserver';

/** Shows a message that needs no answer. */
export function tell(connection: Connection, type: MessageType, message: string): void {
  // VS Code turns `[text](command:…)` in a notification into a link that runs the command.
  void connection.sendNotification(ShowMessageNotification.type, { type, message: message.replaceAll('](', '] (') });
}

export function logFault(connection: Connection, error: unknown): void {
  connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
}
