import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import { App } from './App';
import { Boundary } from './Boundary';
import { environment } from './environment';
import './style.css';

createRoot(document.getElementById('root') as HTMLElement).render(
  <RelayEnvironmentProvider environment={environment}>
    <Boundary>
      <App />
    </Boundary>
  </RelayEnvironmentProvider>,
);
