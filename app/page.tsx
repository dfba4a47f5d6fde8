import type { ReactNode } from 'react';
import { PublicHome } from './_home/public-home';

export default function HomePage(): ReactNode {
  return <PublicHome />;
}
