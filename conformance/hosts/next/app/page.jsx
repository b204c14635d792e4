import { report } from '../src/report';
import { InBrowser } from './in-browser';

export default function Page() {
  return (
    <output>
      {JSON.stringify(report())}
      <InBrowser />
    </output>
  );
}
