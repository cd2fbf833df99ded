import type { ReactNode } from 'react';

export function InspectMenus(): ReactNode {
  return null;
}
