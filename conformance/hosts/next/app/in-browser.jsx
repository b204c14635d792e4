'use client';

import { useEffect } from 'react';
import { report } from '../src/report';

export function InBrowser() {
  useEffect(() => console.log(JSON.stringify(report())), []);
  return null;
}
