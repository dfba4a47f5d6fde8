-- Who is named where.

-- A name as it is compared: in lower case, with one space between its words.
create or replace function plain_words(words text) returns text language sql immutable
return btrim(regexp_replace(lower(words collate bulgarian), '[^[:alnum:]]+', ' ', 'g')) collate "default";

-- The identifiers and names in a row or in a past version of one, at any depth. One word alone is nobody's name.
create or replace function persons_in(data jsonb) returns setof text language sql immutable as $$
  select distinct word
  -- An answer to an injured person names insurers too, which are nobody's trace.
  from jsonb_path_query(data || jsonb_build_object('answer_given', data #> '{answer_given,holders}'),
                        'strict $.** ? (@.type() == "object")') as part,
       jsonb_each_text(part), plain_words(value) as word
  where key ~ '^(identifier|id|(\w+_)?(owner|driver|person|trader)_id)$' and value ~ '^\d{9,13}$'
     or key ~ '(^|_)name$' and word like '% %'
$$;

-- Whatever in a free text could be an id, an identifier, or a name of up to five words.
create or replace function mentions(words text) returns setof text language sql immutable as $$
  select found[1] from regexp_matches(words, '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|\d{9,13}', 'g') as found
  union all
  select array_to_string(list[first:first + more], ' ')
  from string_to_array(plain_words(words), ' ') as list,
       generate_series(1, cardinality(list)) as first, generate_series(1, least(4, cardinality(list) - first)) as more
$$;

-- Every person in the registers. A name with no identifier is one that a letter or a form gave.
drop view if exists named_persons;
create view named_persons (table_name, record_id, id_type, identifier, name) as
select 'policy_parties', id, id_type, identifier, name from policy_parties
union all
select 'offences', id, person_id_type, person_id, null from offences
union all
select 'dealer_plates', id, trader_id_type, trader_id, trader_name from dealer_plates
union all
select 'accident_protocols', id, person.* from accident_protocols, lateral (values
  (a_owner_id_type, a_owner_id, a_owner_name), (a_driver_id_type, a_driver_id, a_driver_name),
  (b_owner_id_type, b_owner_id, b_owner_name), (b_driver_id_type, b_driver_id, b_driver_name)) as person
union all
select 'vehicle_lookups', id, person ->> 'idType', person ->> 'id', person ->> 'name'
from vehicle_lookups, jsonb_path_query(result, 'strict $.** ? (exists (@.idType))') as person
union all
select 'claims_histories', id, facts #>> '{policyholder,idType}', facts #>> '{policyholder,id}', facts #>> '{policyholder,name}'
from claims_histories
union all
select 'injured_requests', id, holder #>> '{person,idType}', holder #>> '{person,id}', holder ->> 'name'
from injured_requests, jsonb_path_query(answer_given, '$.holders[*]') as holder
union all
select 'injured_requests', id, null, null, applicant_name from injured_requests
union all
select 'uninsured_owners', id, null, null, owner_name from uninsured_owners
union all
select 'injured_inquiries', id, null, null, unnest(array[found_name, found_user_name]) from injured_inquiries;
