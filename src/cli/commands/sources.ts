import { InputError } from '../../i18n/input-error.ts';
import { setupWords } from '../../i18n/setup.ts';
import { installSources } from '../../sources/install.ts';
import { pinnedSources, sourcesTurnedOff } from '../../sources/locate.ts';
import { type Command, type Invocation, requireArguments } from '../command.ts';
import { print, warn } from '../terminal.ts';

export const command: Command = {
  usage: 'biaoda sources [--from DIR]',
  help: {
    en: `Installs the official schemas, property sets and definitions in your cache and checks their hashes.
They come from GitHub or jsDelivr, or from the base URL in BIAODA_MIRROR.

  --from DIR    copy them from a folder instead`,
    zh: `把官方的模式、属性集和定义文件安装到用户缓存，并核对哈希值。
文件从 GitHub 或 jsDelivr 下载；设置了 BIAODA_MIRROR 时改从该地址下载。

  --from DIR    改从本地文件夹复制`,
  },
  options: { from: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    const { lang, values } = invocation;
    requireArguments(invocation);
    if (sourcesTurnedOff()) throw new InputError(setupWords.sourcesOff);
    const failures = await installSources({
      from: values.from?.toString(),
      onProgress: (message) => warn(message[lang]),
    });
    for (const failure of failures) warn(failure[lang]);
    if (failures.length > 0) throw new InputError(setupWords.installHint);
    print(setupWords.allInstalled(pinnedSources().length)[lang]);
    return 0;
  },
};
