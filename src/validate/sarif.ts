// The report in SARIF 2.1.0, which code hosts and editors show beside the file.
import type { Finding, Report, Severity } from './report.ts';

const levels: Record<Severity, string> = { error: 'error', warning: 'warning', unchecked: 'note' };

const ruleId = ({ rule, kind }: Finding): string => rule ?? kind;

function uriOf(path: string): string {
  const encoded = path.split(/[\\/]/).map(encodeURIComponent).join('/');
  if (/^[a-z]:[\\/]/i.test(path)) return `file:///${encoded.replace('%3A', ':')}`;
  return path.startsWith('/') ? `file://${encoded}` : encoded;
}

export function toSarif({ files }: Report, version: string): object {
  const ids = [...new Set(files.flatMap(({ findings }) => findings.map(ruleId)))];
  const indices = new Map(ids.map((id, index) => [id, index]));
  const results = files.flatMap(({ file, findings }) =>
    findings.map((finding) => {
      const { severity, message, line, column, kind, instance, entity, attribute, href } = finding;
      return {
        ruleId: ruleId(finding),
        ruleIndex: indices.get(ruleId(finding)),
        level: levels[severity],
        // Square brackets would let a user's string become a link in a viewer.
        message: { text: message.replace(/\]\(/g, '\\](') },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: uriOf(file) },
              region: { startLine: line, startColumn: column },
            },
          },
        ],
        properties: { severity, kind, instance, entity, attribute, href },
      };
    }),
  );
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'biaoda', version, rules: ids.map((id) => ({ id })) } },
        columnKind: 'unicodeCodePoints',
        results,
      },
    ],
  };
}
