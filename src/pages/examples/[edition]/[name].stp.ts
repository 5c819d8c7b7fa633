import type { APIContext } from 'astro';
import { type ExampleRoute, exampleRoutes } from '../../../site/example.ts';

export function getStaticPaths(): Promise<ExampleRoute[]> {
  return exampleRoutes('stp');
}

export function GET({ props }: APIContext<ExampleRoute['props']>): Response {
  return new Response(props.text);
}
