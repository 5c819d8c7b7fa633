import type { APIContext } from 'astro';
import type { EditionDictionary } from '../../../dictionary/load.ts';
import { type Download, loadDownloads } from '../../../export/downloads.ts';
import { exportEdition } from '../../../export/export.ts';
import { isBuilt } from '../../../site/paths.ts';

type Props = { dictionary: EditionDictionary; download: Download };

export async function getStaticPaths(): Promise<{ params: { file: string }; props: Props }[]> {
  const { editions } = await loadDownloads();
  return editions
    .flatMap(({ dictionary, downloads }) => downloads.map((download) => ({ dictionary, download })))
    .filter(({ download }) => isBuilt(download.file))
    .map((props) => ({ params: { file: props.download.file }, props }));
}

export async function GET({ props: { dictionary, download } }: APIContext<Props>): Promise<Response> {
  return new Response(new Uint8Array(await exportEdition(dictionary, download.format, download.lang)));
}
