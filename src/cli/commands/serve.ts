import { join } from 'node:path';
import { setupWords } from '../../i18n/setup.ts';
import { defaultPort, serveSite } from '../../serve/server.ts';
import { projectRoot } from '../../sources/project.ts';
import { type Command, type Invocation, requireArguments, wholeNumber } from '../command.ts';
import { print } from '../terminal.ts';

export const command: Command = {
  usage: 'biaoda serve [--port N]',
  help: {
    en: `Serves the built site on 127.0.0.1.\n\n  --port N      the port (default: ${defaultPort}; 0 takes any free one)`,
    zh: `在 127.0.0.1 上运行已构建的网站。\n\n  --port N      端口（默认 ${defaultPort}；0 表示任选一个空闲端口）`,
  },
  options: { port: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    requireArguments(invocation);
    const port = wholeNumber(invocation, 'port', 0, 65535) ?? defaultPort;
    const { url } = await serveSite(join(projectRoot, 'dist'), port);
    print(setupWords.serving(url)[invocation.lang]);
    return 0;
  },
};
