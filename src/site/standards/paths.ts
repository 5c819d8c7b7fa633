import { loadStandards, type Standard } from '../../standards/load.ts';
import { type InLanguage, inBothLanguages } from '../paths.ts';
import { indexOrders } from './lists.ts';

type Order = { order: (typeof indexOrders)[number] };

export function standardPaths(): InLanguage<{ params: { standard: string }; props: { standard: Standard } }>[] {
  return inBothLanguages(
    loadStandards().map((standard) => ({ params: { standard: standard.id }, props: { standard } })),
  );
}

export function indexPaths(): InLanguage<{ params: Order; props: Order }>[] {
  return inBothLanguages(indexOrders.map((order) => ({ params: { order }, props: { order } })));
}
