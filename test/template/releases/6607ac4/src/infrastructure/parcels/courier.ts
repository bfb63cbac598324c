import { err, ok } from 'neverthrow';
import type { Courier, Rates } from '../../application/parcels/ports.ts';
import { courierFailed, staleRates } from '../../domain/parcels/codes.ts';
import { addServiceWarning } from '../telemetry/request-context.ts';
import { tracedFetch } from '../telemetry/traced-fetch.ts';

export const flatRates = (centsPerKilo: number, areStale: boolean): Rates => ({
  async price(kilos) {
    if (areStale) addServiceWarning(staleRates());
    return kilos * centsPerKilo;
  },
});

/** With no URL there is nobody to tell. */
export const httpCourier = (url: string | undefined): Courier => ({
  async tell(news, key) {
    if (!url) return ok();
    const response = await tracedFetch(url, {
      method: 'POST',
      headers: { 'idempotency-key': key },
      body: news,
      signal: AbortSignal.timeout(5000),
    });
    await response.body?.cancel();
    const thirdParty = { provider: 'courier', code: String(response.status) };
    return response.ok ? ok() : err(courierFailed({ thirdParty }));
  },
});
