import './probe.cjs';
