import { expect, it } from 'vitest';
import { biaoda } from '../../support/command.ts';

const slow = { timeout: 60_000 };

it('prints a file that validates, for a name in any letter case', slow, async () => {
  const { code, stdout } = await biaoda(['example', 'IFCWALL', '--lang', 'zh']);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/FILE_SCHEMA\(\('IFC4'\)\).*=IFCWALL\(/s)]);
  expect((await biaoda(['validate', '-'], { input: stdout })).code).toBe(0);
});

it('finds the edition, and says when it shows a subtype', slow, async () => {
  expect((await biaoda(['example', 'mapped_item'])).stdout).toContain('=MAPPED_ITEM(');
  const { stdout, stderr } = await biaoda(['example', 'IfcPlacement', '--edition', 'ifc2x3']);
  expect(stdout).toContain("'IFC2X3'");
  expect(stderr).toContain('IfcPlacement is abstract, so the example is of its subtype IfcAxis2Placement3D.');
});

it.each([
  [['IfcWal', '--edition', 'ifc4'], 'Did you mean IfcWall?'],
  [['IfcLabel', '--edition', 'ifc4'], 'IfcLabel is not an entity'],
  [['IfcWall', '--edition', 'ap242'], 'ifc4x3'],
])('refuses %j with the reason', slow, async (args, reason) => {
  expect(await biaoda(['example', ...args])).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(reason) });
});
