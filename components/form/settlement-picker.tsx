'use client';

import Autocomplete from '@mui/material/Autocomplete';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import type { Place } from '@/domain/settlements';
import { useWording } from '../wording';

type Props = TextFieldProps & { code: string; onPick(code: string): void };

function usePlaces(search: string): Place[] {
  const [places, setPlaces] = useState<Place[]>([]);
  useEffect(() => {
    const request = new AbortController();
    const timer = setTimeout(() => {
      fetch(`/api/v1/public/settlements?${new URLSearchParams({ q: search }).toString()}`, {
        signal: request.signal,
      })
        .then((response) => response.json() as Promise<{ items?: Place[] }>)
        .then(({ items = [] }) => setPlaces(items))
        .catch(() => request.signal.aborted || setPlaces([]));
    }, 150);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [search]);
  return places;
}

/** Picks from the EKATTE list, and shows the province, municipality and postcode that the choice brings. */
export function SettlementPicker({ code, onPick, id, helperText, ...textField }: Props): ReactNode {
  const t = useTranslations();
  const wording = useWording();
  const [typed, setTyped] = useState<string>();
  const [picked, setPicked] = useState<Place>();
  const places = usePlaces(typed ?? code);
  const placeOf = (wanted: string): Place | undefined =>
    [picked, ...places].find((place) => place?.code === wanted);

  const nameOf = (option: string): string => {
    const place = placeOf(option);
    return place
      ? `${place.kind ? wording.code('settlementKind', place.kind) : ''} ${place.name} (${option})`.trim()
      : option;
  };
  const areaOf = (option: string): string => {
    const { municipality, province, postcode } = placeOf(option) ?? {};
    const parts = [
      municipality && t('record.municipality', { name: municipality }),
      province && t('record.province', { name: province }),
    ];
    return [...parts, postcode].filter(Boolean).join(', ');
  };

  return (
    <Autocomplete
      id={id}
      options={places.map((place) => place.code)}
      value={code || null}
      inputValue={typed ?? (code && nameOf(code))}
      autoHighlight
      filterOptions={(options) => options}
      getOptionLabel={nameOf}
      renderOption={({ key, ...props }, option) => (
        <li key={key} {...props}>
          {nameOf(option)}, {areaOf(option)}
        </li>
      )}
      onInputChange={(_, text, reason) =>
        setTyped((current) => (reason === 'input' ? text : reason === 'reset' ? current : undefined))
      }
      onChange={(_, option) => {
        setPicked(placeOf(option ?? ''));
        onPick(option ?? '');
      }}
      noOptionsText={t('form.noPlaces')}
      openText={t('form.openList')}
      closeText={t('form.close')}
      clearText={t('form.clear')}
      renderInput={(params) => (
        <TextField
          {...params}
          {...textField}
          size="small"
          helperText={helperText ?? areaOf(code)}
          slotProps={{ ...params.slotProps, inputLabel: { ...params.slotProps.inputLabel, shrink: true } }}
        />
      )}
    />
  );
}
