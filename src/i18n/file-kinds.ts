import type { FileKind } from '../text/file-kind.ts';
import type { Bilingual } from './language.ts';

/** Each follows "This is" or 这是. */
export const fileKindWords: Record<FileKind, Bilingual> = {
  empty: { en: 'an empty file', zh: '一个空文件' },
  ifcXml: { en: 'an ifcXML file', zh: '一个 ifcXML 文件' },
  html: { en: 'a web page (HTML)', zh: '一个网页（HTML）' },
  xml: { en: 'an XML file', zh: '一个 XML 文件' },
  json: { en: 'a JSON file', zh: '一个 JSON 文件' },
  pdf: { en: 'a PDF document', zh: '一个 PDF 文档' },
  image: { en: 'an image', zh: '一张图片' },
  dwg: { en: 'a DWG drawing', zh: '一个 DWG 图纸' },
  compound: { en: 'a Revit, SolidWorks or Office document', zh: '一个 Revit、SolidWorks 或 Office 文档' },
  zip: { en: 'an Office document or a zip', zh: '一个 Office 文档或 zip 压缩包' },
  archive: { en: 'a RAR or 7z archive', zh: '一个 RAR 或 7z 压缩包' },
  express: { en: 'an EXPRESS schema, not a model', zh: '一个 EXPRESS 模式文件，而不是模型' },
  part21: { en: 'a Part 21 model, not a schema', zh: '一个 Part 21 模型文件，而不是模式' },
  lfsPointer: { en: 'a Git LFS pointer, not the file it stands for', zh: '一个 Git LFS 指针，而不是它所指的文件' },
  binary: { en: 'a binary file of an unknown kind', zh: '一个类型未知的二进制文件' },
};
