import { join } from 'node:path';
import {
  createConnection,
  ResponseError,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { WorkerPool } from '../worker/pool.js';
import { Analyses } from './analyses.js';
import { describeClient } from './client.js';
import { Configuration } from './configuration.js';
import type { ServerContext } from './context.js';
import { trackDocuments } from './documents.js';
import { FEATURES } from './features.js';
import { logFault } from './messages.js';
import { Progress } from './progress.js';
import { Workers } from './workers.js';

/** Serves the protocol on the transport that the command line names, such as `--stdio`, until the client leaves. */
export function startServer(): void {
  const connection = createConnection();
  const pool = new WorkerPool(join(__dirname, 'worker.js'));
  pool.warmUp();

  // A fault in one feature must not take the others down. A `ResponseError` here is work that an edit overtook.
  process.on('unhandledRejection', (error) => error instanceof ResponseError || logFault(connection, error));

  connection.onShutdown(() => pool.dispose());
  connection.onInitialize((params) => {
    const context = createContext(connection, pool, params);
    connection.onInitialized(() => context.configuration.start());
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
    };
    for (const register of FEATURES) Object.assign(capabilities, register(context));
    return { capabilities, serverInfo: { name: 'aptls', version: APTLS_VERSION } };
  });
  connection.listen();
}

function createContext(connection: Connection, pool: WorkerPool, params: InitializeParams): ServerContext {
  const client = describeClient(params);
  const configuration = new Configuration(connection, client, params.initializationOptions);
  const progress = new Progress(connection);
  const workers = new Workers(pool, progress, configuration);
  const documents = trackDocuments(connection, workers);
  const analyses = new Analyses(connection, documents, workers, configuration);
  const providers = { hovers: [], codeActions: [], commands: new Map() };
  return { connection, client, configuration, progress, workers, documents, analyses, ...providers };
}
