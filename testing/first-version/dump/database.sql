-- What the tables are built from: extensions, the collation, and the functions of their defaults and triggers.

create extension if not exists btree_gist;

-- Under the C locale PostgreSQL neither folds nor sorts Cyrillic, so text names this collation.
create collation bulgarian (provider = icu, locale = 'bg');

-- A version 7 UUID (RFC 9562), with the time in 4096ths of a millisecond. New keys go to the end of an index,
-- where random ones would each dirty a page of their own. PostgreSQL has `uuidv7` only from version 18.
create function ordered_id() returns uuid language sql volatile
return (
  overlay(lpad(to_hex((date_part('epoch', clock_timestamp()) * 4096000)::bigint), 15, '0') placing '7' from 13 for 0)
  || right(gen_random_uuid()::text, 17)
)::uuid;

-- Only a table's owner may analyse it.
create function refresh_statistics(target text, columns text[]) returns void
language plpgsql security definer set search_path = public, pg_temp as $$
begin
  execute format('analyze public.%I %s', target, (select '(' || string_agg(quote_ident(name), ', ') || ')' from unnest(columns) as name));
end $$;


-- # Tables that are only added to

-- True only inside `erase_expired`, which runs as the schema's owner. The call stack says so, and not a
-- setting, since any session can set one.
create function is_erasing() returns boolean language plpgsql as $$
declare
  stack text;
begin
  get diagnostics stack = pg_context;
  return stack ~ ' erase_expired\([^\n]*$'
    and (select pg_get_userbyid(relowner) = current_user from pg_catalog.pg_class where oid = 'public.changes'::regclass);
end $$;

create function refuse_statement() returns trigger language plpgsql as $$
begin
  if tg_op <> 'TRUNCATE' and public.is_erasing() then
    return new;
  end if;
  raise exception '% on % is not allowed', tg_op, tg_table_name using errcode = 'insufficient_privilege';
end $$;

create function append_only(target regclass) returns void language plpgsql as $$
begin
  execute format('create trigger append_only before update or delete or truncate on %s
    for each statement execute function refuse_statement()', target);
end $$;


-- # History

-- A transaction names its change before it writes to a register. Without one these give null,
-- and the write fails on a not-null column.
create function current_change() returns bigint language sql stable
return nullif(current_setting('guarantee_fund.change', true), '')::bigint;

create function current_change_time() returns timestamptz language sql stable
return nullif(current_setting('guarantee_fund.change_time', true), '')::timestamptz;

-- It runs as the owner, since the application's role may not write history itself.
create function supersede() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  new.id := old.id;
  new.version := old.version;
  new.change_id := old.change_id;
  new.changed_at := old.changed_at;
  -- The arguments name the generated columns, which have no value yet in `new`.
  if (case when tg_nargs = 0 then new is not distinct from old else to_jsonb(new) - tg_argv = to_jsonb(old) - tg_argv end) then
    return null;
  end if;
  new.version := old.version + 1;
  new.change_id := current_change();
  -- A transaction that began earlier may write later; a record's versions still never go back in time.
  new.changed_at := greatest(current_change_time(), old.changed_at);
  insert into record_versions (table_name, record_id, version, changed_at, superseded_at, data)
  values (tg_table_name, old.id, old.version, old.changed_at, new.changed_at, to_jsonb(old));
  return new;
end $$;

-- Makes a table a register: an update keeps the version that it replaces, and nothing is deleted.
create function keep_history(target regclass) returns void language plpgsql as $$
begin
  execute format('create trigger supersede before update on %s for each row execute function supersede(%s)', target,
    (select string_agg(quote_literal(attname), ', ') from pg_attribute where attrelid = target and attgenerated <> ''));
  execute format('create trigger keep_rows before delete or truncate on %s
    for each statement execute function refuse_statement()', target);
end $$;


-- # Tallies

-- Has `tallies` count a table's rows by the values of some of its columns. The function is written for the one table,
-- so that its statements are planned once.
create function keep_tally(target regclass, variadic columns text[]) returns void language plpgsql as $$
declare
  name text := 'tally_' || target;
  list text := array_to_string(columns, ', ');
  sort text := (select string_agg(format('%1$L, %1$I', one), ', ') from unnest(columns) one);
  tally text := format('insert into public.tallies select %L, jsonb_build_object(%s), sum(step) from (%%s) steps
    group by %s having sum(step) <> 0', target, sort, list);
  added text := format('select %s, 1 as step from added', list);
  removed text := format('select %s, -1 as step from removed', list);
begin
  execute format($f$create function %I() returns trigger language plpgsql as $b$ begin
    case tg_op when 'INSERT' then %s; when 'DELETE' then %s; when 'UPDATE' then %s;
    else delete from public.tallies where table_name = tg_table_name; end case;
    return null; end $b$ $f$,
    name, format(tally, added), format(tally, removed), format(tally, added || ' union all ' || removed));
  execute format('
    create trigger tally_insert after insert on %1$s referencing new table as added execute function %2$I();
    create trigger tally_update after update on %1$s referencing new table as added old table as removed execute function %2$I();
    create trigger tally_delete after delete on %1$s referencing old table as removed execute function %2$I();
    create trigger tally_truncate after truncate on %1$s execute function %2$I();
    alter table %1$s enable always trigger tally_insert, enable always trigger tally_update,
      enable always trigger tally_delete, enable always trigger tally_truncate', target, name);
end $$;

CREATE SEQUENCE "public"."uninsured_notice_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;
CREATE TABLE "accident_protocols" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"kind" text NOT NULL,
	"number" text NOT NULL,
	"date" date,
	"origin" text NOT NULL,
	"insurer_id" uuid,
	"event_date" date NOT NULL,
	"event_country" text NOT NULL,
	"event_settlement" text NOT NULL,
	"a_vin" text,
	"a_plate" text NOT NULL,
	"a_owner_id_type" text,
	"a_owner_id" text,
	"a_owner_name" text collate bulgarian,
	"a_driver_id_type" text,
	"a_driver_id" text,
	"a_driver_name" text collate bulgarian,
	"a_insurer_code" text,
	"a_policy_number" text,
	"b_vin" text,
	"b_plate" text NOT NULL,
	"b_owner_id_type" text,
	"b_owner_id" text,
	"b_owner_name" text collate bulgarian,
	"b_driver_id_type" text,
	"b_driver_id" text,
	"b_driver_name" text collate bulgarian,
	"b_insurer_code" text,
	"b_policy_number" text,
	"at_fault" text NOT NULL,
	"withdrawn" boolean DEFAULT false NOT NULL,
	"pair" text GENERATED ALWAYS AS (case when not (a_plate ~ '^ZZZ[0-9]{3}$') or a_vin is not null or not (b_plate ~ '^ZZZ[0-9]{3}$') or b_vin is not null then least(case when (a_plate ~ '^ZZZ[0-9]{3}$') then coalesce(a_vin, a_plate) else a_plate end, case when (b_plate ~ '^ZZZ[0-9]{3}$') then coalesce(b_vin, b_plate) else b_plate end) || ' ' || greatest(case when (a_plate ~ '^ZZZ[0-9]{3}$') then coalesce(a_vin, a_plate) else a_plate end, case when (b_plate ~ '^ZZZ[0-9]{3}$') then coalesce(b_vin, b_plate) else b_plate end) end) STORED,
	CONSTRAINT "protocol_exists" UNIQUE NULLS NOT DISTINCT("number","event_date","kind","origin","insurer_id"),
	CONSTRAINT "insurer_of_origin" CHECK (("accident_protocols"."origin" = 'Z') = ("accident_protocols"."insurer_id" is not null)),
	CONSTRAINT "no_persons_from_police" CHECK (origin <> 'K' or num_nonnulls(a_owner_id, a_owner_name, a_driver_id, a_driver_name, b_owner_id, b_owner_name, b_driver_id, b_driver_name) = 0)
);

CREATE TABLE "credentials" (
	"user_id" uuid PRIMARY KEY NOT NULL,
	"password_hash" text NOT NULL,
	"totp_secret" "bytea",
	"last_totp_step" integer DEFAULT 0 NOT NULL,
	"recovery_hashes" text[] NOT NULL
);

CREATE TABLE "invitations" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"user_id" uuid,
	"totp_secret" "bytea" NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "invitations_user_unique" UNIQUE NULLS NOT DISTINCT("user_id")
);

CREATE TABLE "sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"token_hash" text NOT NULL,
	"user_id" uuid NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL,
	"last_used_at" timestamp (3) with time zone NOT NULL,
	"address" text,
	CONSTRAINT "sessions_tokenHash_unique" UNIQUE("token_hash")
);

CREATE TABLE "users" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"email" text NOT NULL,
	"full_name" text collate bulgarian,
	"role" text NOT NULL,
	"insurer_id" uuid,
	"disabled" boolean DEFAULT false NOT NULL,
	CONSTRAINT "email_taken" UNIQUE("email"),
	CONSTRAINT "role_and_insurer" CHECK (("users"."role" = 'insurer') = ("users"."insurer_id" is not null))
);

CREATE TABLE "annual_figures" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"year" integer NOT NULL,
	"table_code" text NOT NULL,
	"row_code" text NOT NULL,
	"amount" numeric(14, 2),
	"net_amount" numeric(14, 2),
	"currency" text NOT NULL,
	CONSTRAINT "annual_row_once" UNIQUE("insurer_id","year","table_code","row_code")
);

CREATE TABLE "carriers" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"eik" text NOT NULL,
	"name" text collate bulgarian NOT NULL,
	"licence_number" text NOT NULL,
	"licence_kind" text,
	"valid_from" date,
	"valid_to" date,
	"settlement" text,
	"postcode" text,
	"address" text collate bulgarian,
	"address_note" text,
	"ended_on" date,
	"end_reason" text,
	CONSTRAINT "carrier_exists" UNIQUE("eik","licence_number"),
	CONSTRAINT "ends_before_start" CHECK ("carriers"."valid_to" >= "carriers"."valid_from")
);

CREATE TABLE "certifications" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"system_name" text collate bulgarian NOT NULL,
	"certified_on" date NOT NULL,
	"certification_reference" text NOT NULL,
	"withdrawn_on" date,
	"notes" text,
	CONSTRAINT "ends_before_start" CHECK ("certifications"."withdrawn_on" >= "certifications"."certified_on")
);

CREATE TABLE "claims_histories" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"insurer_id" uuid,
	"facts" jsonb NOT NULL,
	CONSTRAINT "claims_histories_code_unique" UNIQUE("code")
);

CREATE TABLE "claim_movements" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"serial" bigint GENERATED ALWAYS AS IDENTITY (sequence name "claim_movements_serial_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"claim_id" uuid NOT NULL,
	"reference" text NOT NULL,
	"date" date NOT NULL,
	"reserve_change" numeric(14, 2),
	"payment" numeric(14, 2),
	"currency" text NOT NULL,
	"paid_at" timestamp (3) with time zone,
	"paid_on" date GENERATED ALWAYS AS (coalesce((paid_at at time zone 'Europe/Sofia')::date, date)) STORED NOT NULL,
	"expense_reserve_change" numeric(14, 2),
	"expense_reserve_on" date,
	"expense_payment" numeric(14, 2),
	"expense_paid_on" date,
	"expense_currency" text,
	"refused_on" date,
	"reopened_on" date,
	"due_on" date,
	"reported_on" date,
	CONSTRAINT "claim_movements_claimId_reference_unique" UNIQUE("claim_id","reference"),
	CONSTRAINT "payment_needs_reserve_change" CHECK ("claim_movements"."payment" is null or "claim_movements"."reserve_change" is not null),
	CONSTRAINT "reopening_needs_reserve_change" CHECK ("claim_movements"."reopened_on" is null or "claim_movements"."reserve_change" is not null)
);

CREATE TABLE "claims" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid,
	"number" text NOT NULL,
	"registered_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"claim_type" text NOT NULL,
	"damage_kind" text NOT NULL,
	"recourse" boolean NOT NULL,
	"total_loss" boolean NOT NULL,
	"policy_number" text,
	"vin" text,
	"plate" text,
	"object_id" uuid,
	"host_country" text,
	"damaged_object" text NOT NULL,
	"event_date" date NOT NULL,
	"event_country" text NOT NULL,
	"event_settlement" text,
	"event_type" text,
	"filed_on" date NOT NULL,
	"reserve" numeric(14, 2) NOT NULL,
	"currency" text NOT NULL,
	"court_amount" numeric(14, 2),
	"court_currency" text,
	"basis" text NOT NULL,
	"protocol_number" text,
	"due_on" date,
	"reported_on" date,
	CONSTRAINT "claims_number_insurerId_unique" UNIQUE NULLS NOT DISTINCT("number","insurer_id"),
	CONSTRAINT "first_reserve_not_positive" CHECK ("claims"."reserve" > 0),
	CONSTRAINT "before_the_event" CHECK ("claims"."filed_on" >= "claims"."event_date"),
	CONSTRAINT "claim_needs_policy" CHECK (("claims"."object_id" is not null) = ("claims"."insurer_id" is not null and "claims"."claim_type" = 'liability' and "claims"."host_country" is null))
);

CREATE TABLE "client_keys" (
	"key_hash" text PRIMARY KEY NOT NULL,
	"client_id" uuid NOT NULL,
	"certificate_sha256" text,
	"expires_at" timestamp (3) with time zone,
	"last_used_at" timestamp (3) with time zone
);

CREATE TABLE "clients" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"name" text collate bulgarian NOT NULL,
	"role" text NOT NULL,
	"insurer_id" uuid,
	"intermediary" boolean NOT NULL,
	"key_start" text NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"scopes" text[],
	"certificate_sha256" text,
	"old_key_valid_until" timestamp (3) with time zone,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "role_and_insurer" CHECK (("clients"."role" = 'insurer') = ("clients"."insurer_id" is not null)),
	CONSTRAINT "intermediary_of_insurer" CHECK ("clients"."role" = 'insurer' or not "clients"."intermediary")
);

CREATE TABLE "codes" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"list" text NOT NULL,
	"parent" text DEFAULT '' NOT NULL,
	"code" text NOT NULL,
	"label_bg" text collate bulgarian NOT NULL,
	"label_en" text collate bulgarian NOT NULL,
	"retired" boolean DEFAULT false NOT NULL,
	CONSTRAINT "code_exists" UNIQUE("list","parent","code")
);

CREATE TABLE "exempt_vehicles" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"country" text NOT NULL,
	"category" text collate bulgarian NOT NULL,
	"notes" text collate bulgarian,
	"information_centre" text collate bulgarian,
	"received_on" date,
	"ended_on" date,
	"end_reason" text
);

CREATE TABLE "file_chunks" (
	"file_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"content" "bytea" NOT NULL,
	"stored_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "file_chunks_file_id_position_pk" PRIMARY KEY("file_id","position")
);

CREATE TABLE "files" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"size" bigint NOT NULL,
	"sha256" text NOT NULL,
	"stored_at" timestamp (3) with time zone NOT NULL
);

CREATE TABLE "green_cards" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"number" text NOT NULL,
	"object_id" uuid NOT NULL,
	"plate" text,
	"vin" text NOT NULL,
	"valid_from" date NOT NULL,
	"valid_to" date NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"ground" text,
	"withdrawal" text,
	"withdrawn_on" date,
	CONSTRAINT "ends_before_start" CHECK ("green_cards"."valid_to" >= "green_cards"."valid_from")
);

CREATE TABLE "changes" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "changes_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"event" text NOT NULL,
	"author_id" uuid,
	"author" text NOT NULL,
	"door" text NOT NULL,
	"reason" text,
	"import_id" uuid
);

CREATE TABLE "record_versions" (
	"table_name" text NOT NULL,
	"record_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"changed_at" timestamp (3) with time zone NOT NULL,
	"superseded_at" timestamp (3) with time zone NOT NULL,
	"data" jsonb NOT NULL,
	CONSTRAINT "record_versions_table_name_record_id_version_pk" PRIMARY KEY("table_name","record_id","version")
);

CREATE TABLE "first_answers" (
	"client_id" uuid NOT NULL,
	"key" text NOT NULL,
	"request" text NOT NULL,
	"answer" text NOT NULL,
	"disclosure" jsonb NOT NULL,
	"answered_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "first_answers_client_id_key_pk" PRIMARY KEY("client_id","key")
);

CREATE TABLE "import_mappings" (
	"sender" text NOT NULL,
	"kind" text NOT NULL,
	"mapping" jsonb NOT NULL,
	CONSTRAINT "import_mappings_sender_kind_pk" PRIMARY KEY("sender","kind")
);

CREATE TABLE "import_problems" (
	"import_id" uuid NOT NULL,
	"row" integer NOT NULL,
	"column" text,
	"severity" text NOT NULL,
	"code" text NOT NULL,
	"params" jsonb,
	"in_file" boolean NOT NULL
);

CREATE TABLE "import_progress" (
	"import_id" uuid PRIMARY KEY NOT NULL,
	"share" real NOT NULL
);

CREATE TABLE "import_rows" (
	"import_id" uuid NOT NULL,
	"row" integer NOT NULL,
	"outcome" text NOT NULL,
	"record_id" uuid,
	"staged" jsonb,
	"before" jsonb,
	"after" jsonb NOT NULL,
	CONSTRAINT "import_rows_import_id_row_pk" PRIMARY KEY("import_id","row")
);

CREATE TABLE "imports" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"kind" text NOT NULL,
	"state" text NOT NULL,
	"options" jsonb NOT NULL,
	"file_id" uuid NOT NULL,
	"letter_id" uuid,
	"signature" jsonb,
	"sender" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"layout" jsonb,
	"counts" jsonb,
	"plan_digest" text,
	"problem" jsonb,
	"submitted_at" timestamp (3) with time zone,
	"reviewer" jsonb,
	"reviewed_at" timestamp (3) with time zone,
	"return_reason" text,
	"applied_at" timestamp (3) with time zone,
	"erased_at" timestamp (3) with time zone,
	CONSTRAINT "own_upload" CHECK ("imports"."reviewer" ->> 'id' <> "imports"."sender" ->> 'id')
);

CREATE TABLE "trust_items" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"kind" text NOT NULL,
	"fingerprint" text NOT NULL,
	"der" "bytea" NOT NULL,
	"withdrawn" boolean DEFAULT false NOT NULL,
	CONSTRAINT "trust_items_fingerprint_unique" UNIQUE("fingerprint")
);

CREATE TABLE "injured_inquiries" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"request_id" uuid NOT NULL,
	"authority" text NOT NULL,
	"asked_on" date NOT NULL,
	"reply_days" integer NOT NULL,
	"delivered_on" date,
	"reply_due_on" date NOT NULL,
	"replied_on" date,
	"reply_number" text,
	"found_name" text,
	"found_address" text,
	"found_user_name" text,
	"found_user_address" text,
	CONSTRAINT "injured_inquiries_requestId_authority_unique" UNIQUE("request_id","authority")
);

CREATE TABLE "injured_requests" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"number" integer GENERATED ALWAYS AS IDENTITY (sequence name "injured_requests_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"tracking_hash" text NOT NULL,
	"state" text DEFAULT 'new' NOT NULL,
	"filed_on" date NOT NULL,
	"ask_by" date NOT NULL,
	"due_on" date NOT NULL,
	"injured_on" date NOT NULL,
	"plate" text NOT NULL,
	"injury_place" text NOT NULL,
	"was_passenger" boolean NOT NULL,
	"particulars" text,
	"applicant_name" text collate bulgarian NOT NULL,
	"applicant_address" text NOT NULL,
	"applicant_country" text NOT NULL,
	"email" text,
	"phone" text,
	"letter_language" text NOT NULL,
	"claimed_interest" text,
	"legitimate_interest" text,
	"interest_grounds" text,
	"carrier_eik" text,
	"answered_on" date,
	"answer_given" jsonb,
	"releases_restricted" boolean DEFAULT false NOT NULL,
	CONSTRAINT "injured_requests_number_unique" UNIQUE("number"),
	CONSTRAINT "injured_requests_trackingHash_unique" UNIQUE("tracking_hash"),
	CONSTRAINT "owner_needs_interest" CHECK (coalesce(jsonb_array_length("injured_requests"."answer_given" -> 'holders'), 0) = 0
        or "injured_requests"."legitimate_interest" is not distinct from 'recognised')
);

CREATE TABLE "installation" (
	"single" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"mode" text NOT NULL,
	CONSTRAINT "installation_single" CHECK ("installation"."single")
);

CREATE TABLE "insurers" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"country" text NOT NULL,
	"identification_code" text NOT NULL,
	"name" text collate bulgarian NOT NULL,
	"insurer_code" text,
	"regime" text,
	"lei" text,
	"settlement" text,
	"postcode" text,
	"address" text collate bulgarian,
	"address_note" text,
	"phone" text,
	"fax" text,
	"email" text,
	"website" text,
	"local_name" text collate bulgarian,
	"local_settlement" text,
	"local_address" text collate bulgarian,
	"local_phone" text,
	"local_fax" text,
	"local_email" text,
	"ended_on" date,
	"end_reason" text,
	CONSTRAINT "insurer_code_taken" UNIQUE("insurer_code"),
	CONSTRAINT "insurer_exists" UNIQUE("country","identification_code"),
	CONSTRAINT "wrong_regime" CHECK (("insurers"."country" = 'BG') = ("insurers"."regime" = 'domestic'))
);

CREATE TABLE "licences" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"line" text NOT NULL,
	"host_country" text DEFAULT 'BG' NOT NULL,
	"host_regime" text,
	"valid_from" date NOT NULL,
	"valid_to" date,
	"decision_number" text,
	"host_name" text collate bulgarian,
	"host_address" text collate bulgarian,
	"host_phone" text,
	"host_fax" text,
	"host_email" text,
	CONSTRAINT "ends_before_start" CHECK ("licences"."valid_to" >= "licences"."valid_from" - ("licences"."host_country" <> 'BG')::int),
	CONSTRAINT "only_abroad" CHECK (("licences"."host_country" = 'BG') = ("licences"."host_regime" is null))
);

CREATE TABLE "licensing_notices" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"action" text NOT NULL,
	"line" text NOT NULL,
	"host_country" text NOT NULL,
	"host_regime" text,
	"decided_on" date NOT NULL,
	"effective_on" date NOT NULL,
	"decision_number" text,
	"sent" jsonb NOT NULL,
	"due_on" date NOT NULL,
	"received_on" date NOT NULL,
	"import_id" uuid NOT NULL
);

CREATE TABLE "itemised_calls" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" integer GENERATED ALWAYS AS IDENTITY (sequence name "itemised_calls_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"insurer_id" uuid NOT NULL,
	"quarter" text,
	"ceding_insurer_id" uuid,
	"transfer_on" date,
	"reason" text NOT NULL,
	"due_on" date NOT NULL,
	"issuer" jsonb NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"withdrawn_at" timestamp (3) with time zone,
	"answered_by" uuid,
	CONSTRAINT "itemised_calls_number_unique" UNIQUE("number"),
	CONSTRAINT "itemised_calls_subject" CHECK (case "itemised_calls"."kind" when 'transfer' then "itemised_calls"."transfer_on" is not null and ("itemised_calls"."ceding_insurer_id" <> "itemised_calls"."insurer_id") is true
          else "itemised_calls"."quarter" is not null end)
);

CREATE TABLE "itemised_identifiers" (
	"insurer_id" uuid NOT NULL,
	"level" text NOT NULL,
	"identifier" text NOT NULL,
	"record_id" uuid NOT NULL,
	CONSTRAINT "itemised_identifiers_identifier_level_insurer_id_pk" PRIMARY KEY("identifier","level","insurer_id")
);

CREATE TABLE "itemised_records" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"level" text NOT NULL,
	"insurer_id" uuid NOT NULL,
	"identifier" text NOT NULL,
	"contract_id" uuid,
	"facts" jsonb NOT NULL,
	"is_deleted" boolean NOT NULL,
	"report_id" uuid NOT NULL,
	CONSTRAINT "itemised_records_contract" CHECK (("itemised_records"."level" = 'claim') = ("itemised_records"."contract_id" is not null))
);

CREATE TABLE "itemised_reports" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" integer GENERATED ALWAYS AS IDENTITY (sequence name "itemised_reports_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"insurer_id" uuid,
	"file_id" uuid NOT NULL,
	"sender" jsonb NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"state" text NOT NULL,
	"kind" text,
	"quarter" text,
	"checked_at" timestamp (3) with time zone,
	"counts" jsonb,
	"errors" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"error_count" integer DEFAULT 0 NOT NULL,
	"repeat_of" uuid,
	"incomplete_at" timestamp (3) with time zone,
	"incomplete_reason" text,
	"completed_by" uuid,
	"erased_at" timestamp (3) with time zone
);

CREATE TABLE "journal_checkpoints" (
	"position" bigint PRIMARY KEY NOT NULL,
	"hash" "bytea" NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"entries" text NOT NULL,
	"key_id" text NOT NULL,
	"signature" "bytea" NOT NULL
);

CREATE TABLE "journal_days" (
	"day" date PRIMARY KEY NOT NULL,
	"entries" bigint NOT NULL,
	"refusals" bigint NOT NULL
);

CREATE TABLE "journal_entries" (
	"id" bigint GENERATED ALWAYS AS IDENTITY (sequence name "journal_entries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"event" text NOT NULL,
	"outcome" text NOT NULL,
	"refusal" text,
	"door" text NOT NULL,
	"role" text NOT NULL,
	"actor_id" uuid,
	"insurer_id" uuid,
	"records" text[] NOT NULL,
	"given" text NOT NULL,
	"actor_name" text,
	"address" text,
	"purpose" text,
	"condition" text,
	"answer" text,
	"persons" text[],
	"salt" "bytea",
	"commitment" "bytea" NOT NULL,
	"erasure_mark" "bytea",
	CONSTRAINT "journal_entries_id_at_pk" PRIMARY KEY("id","at")
);

CREATE TABLE "journal_losses" (
	"first" bigint NOT NULL,
	"last" bigint NOT NULL,
	"hash" "bytea" NOT NULL,
	"after" timestamp (3) with time zone,
	"until" timestamp (3) with time zone NOT NULL,
	"accepted_at" timestamp (3) with time zone NOT NULL,
	"key_id" text NOT NULL,
	"signature" "bytea" PRIMARY KEY NOT NULL
);

CREATE TABLE "journal_seals" (
	"position" bigint PRIMARY KEY NOT NULL,
	"entry_id" bigint NOT NULL,
	"hash" "bytea" NOT NULL,
	CONSTRAINT "journal_seals_entryId_unique" UNIQUE("entry_id")
);

CREATE TABLE "journal_stamps" (
	"position" bigint PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"authority" text NOT NULL,
	"response" "bytea" NOT NULL
);

CREATE TABLE "journal_unsealed" (
	"entry_id" bigint PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL
);

CREATE TABLE "market_reports" (
	"report_id" uuid PRIMARY KEY NOT NULL
);

CREATE TABLE "market_shares" (
	"insurer_id" uuid NOT NULL,
	"quarter" text NOT NULL,
	"category" text NOT NULL,
	"measure" text NOT NULL,
	"currency" text NOT NULL,
	"amount" numeric NOT NULL,
	"leva" numeric NOT NULL,
	"base" numeric NOT NULL,
	CONSTRAINT "market_shares_cell" PRIMARY KEY("quarter","insurer_id","category","measure","currency")
);

CREATE TABLE "outgoing_messages" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"serial" bigint GENERATED ALWAYS AS IDENTITY (sequence name "outgoing_messages_serial_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"recipient" text NOT NULL,
	"insurer_id" uuid,
	"type" text NOT NULL,
	"body" jsonb NOT NULL,
	"acknowledged_at" timestamp (3) with time zone
);

CREATE TABLE "mvr_link" (
	"single" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"answered_at" timestamp (3) with time zone,
	"failing_since" timestamp (3) with time zone,
	"failed_at" timestamp (3) with time zone,
	"failure" text,
	CONSTRAINT "mvr_link_single" CHECK ("mvr_link"."single")
);

CREATE TABLE "vehicle_lookups" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" bigint GENERATED ALWAYS AS IDENTITY (sequence name "vehicle_lookups_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"insurer_id" uuid NOT NULL,
	"end_user" text NOT NULL,
	"plate" text NOT NULL,
	"certificate_number" text NOT NULL,
	"outcome" text NOT NULL,
	"result" jsonb,
	"recheck_of" uuid,
	CONSTRAINT "vehicle_lookups_number_unique" UNIQUE("number")
);

CREATE TABLE "offence_feed" (
	"single" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"position" bigint DEFAULT 0 NOT NULL,
	"caught_up_at" timestamp (3) with time zone,
	"failed_at" timestamp (3) with time zone,
	"failure" text,
	CONSTRAINT "offence_feed_single" CHECK ("offence_feed"."single")
);

CREATE TABLE "offences" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"number" text NOT NULL,
	"person_id_type" text NOT NULL,
	"person_id" text NOT NULL,
	"plate" text NOT NULL,
	"category" text collate bulgarian NOT NULL,
	"committed_on" date NOT NULL,
	"final_on" date NOT NULL,
	"revoked_on" date,
	CONSTRAINT "offences_number_unique" UNIQUE("number"),
	CONSTRAINT "before_the_offence" CHECK ("offences"."final_on" >= "offences"."committed_on")
);

CREATE TABLE "refused_offences" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"position" bigint NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"number" text,
	"problems" jsonb NOT NULL,
	CONSTRAINT "refused_offences_position_unique" UNIQUE("position")
);

CREATE TABLE "abroad_filings" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"month" text NOT NULL,
	"is_empty" boolean NOT NULL,
	"due_on" date NOT NULL,
	"received_on" date NOT NULL,
	CONSTRAINT "month_already_filed" UNIQUE("insurer_id","month")
);

CREATE TABLE "policies_abroad" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"month" text NOT NULL,
	"number" text NOT NULL,
	"kind" text,
	"host_country" text,
	"concluded_on" date,
	"starts_on" date,
	"ends_on" date,
	"premium" numeric(14, 2),
	"currency" text NOT NULL,
	"corrected_on" date,
	"premium_correction" numeric(14, 2),
	CONSTRAINT "policy_abroad_once" UNIQUE NULLS NOT DISTINCT("insurer_id","number","corrected_on"),
	CONSTRAINT "policy_or_correction" CHECK (("policies_abroad"."concluded_on" is null) <> ("policies_abroad"."corrected_on" is null))
);

CREATE TABLE "policies" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"number" text NOT NULL,
	"origin" text NOT NULL,
	"kind" text NOT NULL,
	"concluded_at" timestamp (3) with time zone,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone NOT NULL,
	"annulled_at" timestamp (3) with time zone,
	"terminated_at" timestamp (3) with time zone,
	"record_type" text,
	"amended_at" timestamp (3) with time zone,
	"termination_reason" text,
	"instalments" integer,
	"home_country" text,
	"carrier_id" uuid,
	"carrier_type" text,
	"carrier_address" jsonb,
	"premium_type" text,
	"insured_vehicles" integer,
	"insured_seats" integer,
	"accident_premium" numeric(14, 2),
	"accident_currency" text,
	CONSTRAINT "policies_number_insurerId_unique" UNIQUE("number","insurer_id"),
	CONSTRAINT "ends_before_start" CHECK ("policies"."ends_at" > "policies"."starts_at")
);

CREATE TABLE "policy_objects" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"policy_id" uuid NOT NULL,
	"vin" text,
	"plate" text,
	"vehicle_key" text GENERATED ALWAYS AS (case when length(vin) >= 17 then vin else coalesce(vin, '') || '/' || coalesce(plate, '') end) STORED NOT NULL,
	"is_liability" boolean NOT NULL,
	"cover" "tstzrange" NOT NULL,
	"premium" numeric(14, 2),
	"currency" text,
	"position" integer,
	"type" text,
	"source" text,
	"lookup_id" uuid,
	"unverified" boolean DEFAULT false NOT NULL,
	"details" jsonb,
	"second_premium" numeric(14, 2),
	"third_premium" numeric(14, 2),
	"coefficient" numeric(5, 2),
	"bonus_malus_class" text,
	"terminated_at" timestamp (3) with time zone,
	CONSTRAINT "policy_objects_policyId_vehicleKey_unique" UNIQUE("policy_id","vehicle_key"),
	CONSTRAINT "premium_has_currency" CHECK ("policy_objects"."premium" is null or "policy_objects"."currency" is not null)
);

CREATE TABLE "policy_parties" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"policy_id" uuid NOT NULL,
	"object_id" uuid,
	"role" text NOT NULL,
	"id_type" text NOT NULL,
	"identifier" text NOT NULL,
	"name" text collate bulgarian,
	"address" jsonb,
	"is_from_mvr" boolean DEFAULT false NOT NULL,
	"since" timestamp (3) with time zone,
	"until" timestamp (3) with time zone,
	"is_removed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "policy_party_once" UNIQUE NULLS NOT DISTINCT("policy_id","object_id","role","id_type","identifier"),
	CONSTRAINT "party_has_object" CHECK (("policy_parties"."role" = 'policyholder') = ("policy_parties"."object_id" is null))
);

CREATE TABLE "premium_corrections" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"policy_id" uuid NOT NULL,
	"object_id" uuid,
	"date" date NOT NULL,
	"period" integer NOT NULL,
	"amount" numeric(14, 2) NOT NULL,
	"currency" text NOT NULL,
	"due_on" date NOT NULL,
	"received_on" date NOT NULL
);

CREATE TABLE "rate_limits" (
	"key" text PRIMARY KEY NOT NULL,
	"used" integer NOT NULL,
	"resets_at" timestamp (3) with time zone NOT NULL
);

CREATE TABLE "representatives" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid,
	"insurer_country" text NOT NULL,
	"insurer_name" text collate bulgarian NOT NULL,
	"country" text NOT NULL,
	"name" text collate bulgarian NOT NULL,
	"appointed_on" date NOT NULL,
	"code" text,
	"settlement" text,
	"postcode" text,
	"city" text collate bulgarian,
	"address" text collate bulgarian,
	"phone" text,
	"fax" text,
	"email" text,
	"reported_on" date,
	"due_on" date,
	"ended_on" date,
	"end_reason" text,
	CONSTRAINT "representative_at_home" CHECK ("representatives"."country" <> "representatives"."insurer_country"),
	CONSTRAINT "ends_before_start" CHECK ("representatives"."ended_on" >= "representatives"."appointed_on")
);

CREATE TABLE "carried_classes" (
	"id_type" text NOT NULL,
	"identifier" text NOT NULL,
	"vehicle_key" text NOT NULL,
	"scale_id" uuid NOT NULL,
	"counted_from" timestamp (3) with time zone NOT NULL,
	"period_start" date NOT NULL,
	"class" text NOT NULL,
	"points" integer NOT NULL,
	CONSTRAINT "carried_classes_identifier_id_type_vehicle_key_scale_id_pk" PRIMARY KEY("identifier","id_type","vehicle_key","scale_id")
);

CREATE TABLE "erased_claims" (
	"insurer_id" uuid,
	"claim_type" text NOT NULL,
	"damage_kind" text NOT NULL,
	"event_year" integer NOT NULL,
	"year" integer NOT NULL,
	"currency" text NOT NULL,
	"claims" integer NOT NULL,
	"reserve_change" numeric(14, 2) NOT NULL,
	"paid" numeric(14, 2) NOT NULL
);

CREATE TABLE "erased_income" (
	"insurer_id" uuid NOT NULL,
	"year" integer NOT NULL,
	"currency" text NOT NULL,
	"amount" numeric(14, 2) NOT NULL,
	"is_expense" boolean NOT NULL
);

CREATE TABLE "erased_policies" (
	"digest" uuid PRIMARY KEY NOT NULL
);

CREATE TABLE "erased_reports" (
	"insurer_id" uuid,
	"reported_on" date NOT NULL,
	"is_claim" boolean NOT NULL,
	"delay" integer,
	"reports" integer NOT NULL
);

CREATE TABLE "erasure_traces" (
	"kind" text NOT NULL,
	"word" text NOT NULL,
	CONSTRAINT "erasure_traces_word_kind_pk" PRIMARY KEY("word","kind")
);

CREATE TABLE "legal_holds" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"subject" text NOT NULL,
	"id_type" text,
	"identifier" text,
	"vin" text,
	"plate" text,
	"policy_id" uuid,
	"policy_number" text,
	"reason" text NOT NULL,
	"placed_on" date NOT NULL,
	"lifted_on" date,
	CONSTRAINT "hold_has_subject" CHECK (case subject when 'person' then identifier when 'policy' then policy_id::text else coalesce(vin, plate) end is not null)
);

CREATE TABLE "retention_items" (
	"run_id" uuid NOT NULL,
	"category" text NOT NULL,
	"record_id" text NOT NULL,
	"follows" boolean DEFAULT false NOT NULL,
	CONSTRAINT "retention_items_run_id_category_record_id_pk" PRIMARY KEY("run_id","category","record_id")
);

CREATE TABLE "retention_lines" (
	"run_id" uuid NOT NULL,
	"category" text NOT NULL,
	"due" integer NOT NULL,
	"held" integer NOT NULL,
	"open" integer NOT NULL,
	"erased" integer DEFAULT 0 NOT NULL,
	"followed" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "retention_lines_run_id_category_pk" PRIMARY KEY("run_id","category")
);

CREATE TABLE "retention_runs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"state" text NOT NULL,
	"reported_at" timestamp (3) with time zone NOT NULL,
	"approver" text,
	"approved_at" timestamp (3) with time zone,
	"finished_at" timestamp (3) with time zone,
	CONSTRAINT "run_is_approved" CHECK (("retention_runs"."state" in ('approved', 'done')) = ("retention_runs"."approver" is not null))
);

CREATE TABLE "scales" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"name" text collate bulgarian NOT NULL,
	"valid_from" date NOT NULL,
	"rules" jsonb NOT NULL,
	"state" text NOT NULL,
	"author_id" uuid,
	"author" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"reviewer_id" uuid,
	"reviewer" text,
	"reviewed_at" timestamp (3) with time zone,
	"return_reason" text,
	CONSTRAINT "own_scale" CHECK ("scales"."reviewer_id" <> "scales"."author_id"),
	CONSTRAINT "scale_is_reviewed" CHECK ("scales"."state" = 'waiting' or "scales"."author_id" is null or "scales"."reviewer" is not null)
);

CREATE TABLE "days_off" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"day" date NOT NULL,
	"note" text NOT NULL,
	"withdrawn" boolean DEFAULT false NOT NULL,
	CONSTRAINT "days_off_day_unique" UNIQUE("day")
);

CREATE TABLE "reference_edition" (
	"edition" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL
);

CREATE TABLE "settings" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"name" text NOT NULL,
	"value" jsonb NOT NULL,
	CONSTRAINT "settings_name_unique" UNIQUE("name")
);

CREATE TABLE "settlements" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"code" text NOT NULL,
	"name" text collate bulgarian NOT NULL,
	"kind" text,
	"municipality" text collate bulgarian,
	"province" text collate bulgarian,
	"postcode" text,
	"name_latin" text,
	"municipality_code" text,
	"province_code" text,
	CONSTRAINT "settlements_code_unique" UNIQUE("code")
);

CREATE TABLE "sticker_ranges" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"insurer_id" uuid NOT NULL,
	"first" integer NOT NULL,
	"last" integer NOT NULL,
	"handed_on" date NOT NULL,
	CONSTRAINT "ends_before_start" CHECK ("sticker_ranges"."last" >= "sticker_ranges"."first")
);

CREATE TABLE "stickers" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"number" integer NOT NULL,
	"range_id" uuid NOT NULL,
	"object_id" uuid,
	"valid_until" date NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"ground" text,
	"issue_reason" text,
	"withdrawal" text,
	"withdrawn_at" timestamp (3) with time zone,
	"reason" text,
	CONSTRAINT "sticker_used" UNIQUE("number")
);

CREATE TABLE "tallies" (
	"table_name" text NOT NULL,
	"sort" jsonb NOT NULL,
	"count" bigint NOT NULL
);

CREATE TABLE "uninsured_batches" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"kind" text NOT NULL,
	"number" integer NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"author" text NOT NULL,
	"size" integer NOT NULL,
	"written_at" timestamp (3) with time zone,
	"received_at" timestamp (3) with time zone,
	"reply_digest" text,
	"term_days" integer,
	"sent_on" date,
	CONSTRAINT "uninsured_batches_number_unique" UNIQUE("number")
);

CREATE TABLE "uninsured_cases" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"vehicle_id" uuid NOT NULL,
	"state" text NOT NULL,
	"ground" text,
	"hold" text,
	"note" text,
	"opened_at" timestamp (3) with time zone NOT NULL,
	"dismissed_matches" uuid[],
	"request_id" uuid,
	"notice_number" integer,
	"sent_on" date,
	"due_on" date,
	"deregistered_at" timestamp (3) with time zone,
	"object_id" uuid,
	"closed_at" timestamp (3) with time zone,
	CONSTRAINT "closed_has_time" CHECK (("uninsured_cases"."state" in ('closed', 'restored')) = ("uninsured_cases"."closed_at" is not null)),
	CONSTRAINT "deregistered_after_notice" CHECK ("uninsured_cases"."state" <> 'deregistered' or "uninsured_cases"."due_on" is not null)
);

CREATE TABLE "uninsured_entries" (
	"batch_id" uuid NOT NULL,
	"case_id" uuid NOT NULL,
	"plate" text NOT NULL,
	"vin" text NOT NULL,
	"region" text,
	"request_id" uuid,
	"notice_number" integer,
	"sent_on" date,
	"concluded_at" timestamp (3) with time zone,
	"starts_at" timestamp (3) with time zone,
	"ends_at" timestamp (3) with time zone,
	CONSTRAINT "uninsured_entries_batch_id_case_id_pk" PRIMARY KEY("batch_id","case_id")
);

CREATE TABLE "uninsured_owners" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"case_id" uuid NOT NULL,
	"request_id" uuid NOT NULL,
	"region" text,
	"owner_name" text collate bulgarian NOT NULL,
	"settlement_code" text,
	"province" text,
	"municipality" text,
	"settlement" text NOT NULL,
	"address" text NOT NULL
);

CREATE TABLE "uninsured_sweeps" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "uninsured_sweeps_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"outcome" text NOT NULL,
	"fed_at" timestamp (3) with time zone,
	"registered" integer DEFAULT 0 NOT NULL,
	"uninsured" integer DEFAULT 0 NOT NULL,
	"new_cases" integer DEFAULT 0 NOT NULL,
	"provinces" jsonb,
	"confirmed_by" text
);

CREATE TABLE "dealer_plates" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"plate" text NOT NULL,
	"valid_to" date NOT NULL,
	"trader_id_type" text NOT NULL,
	"trader_id" text NOT NULL,
	"trader_name" text collate bulgarian NOT NULL,
	"settlement" text,
	"address" text collate bulgarian,
	"returned_on" date
);

CREATE TABLE "vehicle_plates" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"vehicle_id" uuid NOT NULL,
	"plate" text NOT NULL,
	"worn_from" date,
	"worn_to" date NOT NULL,
	CONSTRAINT "vehicle_plates_vehicleId_plate_wornTo_unique" UNIQUE("vehicle_id","plate","worn_to")
);

CREATE TABLE "vehicles" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"vehicle_key" text NOT NULL,
	"plate" text NOT NULL,
	"plate_passed" boolean DEFAULT false NOT NULL,
	"previous_plate" text,
	"vin" text NOT NULL,
	"kind" text NOT NULL,
	"engine_cc" integer,
	"power_kw" integer,
	"seats" integer,
	"mass_f1" integer,
	"mass_f3" integer,
	"mass_g" integer,
	"fuel" text,
	"colour" text,
	"region" text,
	"stopped" boolean DEFAULT false NOT NULL,
	"deregistered_uninsured" boolean DEFAULT false NOT NULL,
	"group" text,
	"ended_on" date,
	"end_reason" text,
	CONSTRAINT "vehicles_vehicleKey_unique" UNIQUE("vehicle_key")
);

ALTER TABLE "accident_protocols" ADD CONSTRAINT "accident_protocols_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "users" ADD CONSTRAINT "users_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "annual_figures" ADD CONSTRAINT "annual_figures_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "certifications" ADD CONSTRAINT "certifications_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "claims_histories" ADD CONSTRAINT "claims_histories_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "claim_movements" ADD CONSTRAINT "claim_movements_claim_id_claims_id_fk" FOREIGN KEY ("claim_id") REFERENCES "public"."claims"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "claims" ADD CONSTRAINT "claims_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "claims" ADD CONSTRAINT "claims_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "client_keys" ADD CONSTRAINT "client_keys_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "clients" ADD CONSTRAINT "clients_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "green_cards" ADD CONSTRAINT "green_cards_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "changes" ADD CONSTRAINT "changes_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "first_answers" ADD CONSTRAINT "first_answers_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "imports" ADD CONSTRAINT "imports_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "imports" ADD CONSTRAINT "imports_letter_id_files_id_fk" FOREIGN KEY ("letter_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "injured_inquiries" ADD CONSTRAINT "injured_inquiries_request_id_injured_requests_id_fk" FOREIGN KEY ("request_id") REFERENCES "public"."injured_requests"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "licences" ADD CONSTRAINT "licences_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "licensing_notices" ADD CONSTRAINT "licensing_notices_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "licensing_notices" ADD CONSTRAINT "licensing_notices_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "itemised_calls" ADD CONSTRAINT "itemised_calls_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "itemised_calls" ADD CONSTRAINT "itemised_calls_ceding_insurer_id_insurers_id_fk" FOREIGN KEY ("ceding_insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "itemised_calls" ADD CONSTRAINT "itemised_calls_answered_by_itemised_reports_id_fk" FOREIGN KEY ("answered_by") REFERENCES "public"."itemised_reports"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "itemised_reports" ADD CONSTRAINT "itemised_reports_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "itemised_reports" ADD CONSTRAINT "itemised_reports_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "market_reports" ADD CONSTRAINT "market_reports_report_id_itemised_reports_id_fk" FOREIGN KEY ("report_id") REFERENCES "public"."itemised_reports"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "market_shares" ADD CONSTRAINT "market_shares_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "outgoing_messages" ADD CONSTRAINT "outgoing_messages_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "vehicle_lookups" ADD CONSTRAINT "vehicle_lookups_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "abroad_filings" ADD CONSTRAINT "abroad_filings_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policies_abroad" ADD CONSTRAINT "policies_abroad_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policies" ADD CONSTRAINT "policies_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policies" ADD CONSTRAINT "policies_carrier_id_carriers_id_fk" FOREIGN KEY ("carrier_id") REFERENCES "public"."carriers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policy_objects" ADD CONSTRAINT "policy_objects_policy_id_policies_id_fk" FOREIGN KEY ("policy_id") REFERENCES "public"."policies"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policy_objects" ADD CONSTRAINT "policy_objects_lookup_id_vehicle_lookups_id_fk" FOREIGN KEY ("lookup_id") REFERENCES "public"."vehicle_lookups"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policy_parties" ADD CONSTRAINT "policy_parties_policy_id_policies_id_fk" FOREIGN KEY ("policy_id") REFERENCES "public"."policies"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "policy_parties" ADD CONSTRAINT "policy_parties_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "premium_corrections" ADD CONSTRAINT "premium_corrections_policy_id_policies_id_fk" FOREIGN KEY ("policy_id") REFERENCES "public"."policies"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "premium_corrections" ADD CONSTRAINT "premium_corrections_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "representatives" ADD CONSTRAINT "representatives_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "carried_classes" ADD CONSTRAINT "carried_classes_scale_id_scales_id_fk" FOREIGN KEY ("scale_id") REFERENCES "public"."scales"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "erased_claims" ADD CONSTRAINT "erased_claims_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "erased_income" ADD CONSTRAINT "erased_income_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "erased_reports" ADD CONSTRAINT "erased_reports_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "retention_items" ADD CONSTRAINT "retention_items_run_id_retention_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."retention_runs"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "retention_lines" ADD CONSTRAINT "retention_lines_run_id_retention_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."retention_runs"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "sticker_ranges" ADD CONSTRAINT "sticker_ranges_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "stickers" ADD CONSTRAINT "stickers_range_id_sticker_ranges_id_fk" FOREIGN KEY ("range_id") REFERENCES "public"."sticker_ranges"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "stickers" ADD CONSTRAINT "stickers_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "vehicle_plates" ADD CONSTRAINT "vehicle_plates_vehicle_id_vehicles_id_fk" FOREIGN KEY ("vehicle_id") REFERENCES "public"."vehicles"("id") ON DELETE no action ON UPDATE no action;
CREATE INDEX "accident_protocols_event_date_id_index" ON "accident_protocols" USING btree ("event_date","id");
CREATE INDEX "accident_protocols_insurer_id_event_date_id_index" ON "accident_protocols" USING btree ("insurer_id","event_date","id");
CREATE INDEX "accident_protocols_other_origins" ON "accident_protocols" USING btree ("origin","event_date","id") WHERE "accident_protocols"."origin" <> 'Z';
CREATE INDEX "accident_protocols_pair_event_date_index" ON "accident_protocols" USING btree ("pair","event_date");
CREATE INDEX "accident_protocols_a_plate_index" ON "accident_protocols" USING btree ("a_plate");
CREATE INDEX "accident_protocols_b_plate_index" ON "accident_protocols" USING btree ("b_plate");
CREATE INDEX "accident_protocols_a_vin_index" ON "accident_protocols" USING btree ("a_vin");
CREATE INDEX "accident_protocols_b_vin_index" ON "accident_protocols" USING btree ("b_vin");
CREATE INDEX "sessions_user_id_index" ON "sessions" USING btree ("user_id");
CREATE INDEX "carriers_name_index" ON "carriers" USING btree ("name");
CREATE INDEX "claim_movements_reported" ON "claim_movements" USING btree ("reported_on") WHERE "claim_movements"."reported_on" is not null;
CREATE INDEX "claim_movements_late" ON "claim_movements" USING btree ("claim_id") WHERE "claim_movements"."reported_on" > "claim_movements"."due_on";
CREATE INDEX "claims_object_id_index" ON "claims" USING btree ("object_id");
CREATE INDEX "claims_filed_on_id_index" ON "claims" USING btree ("filed_on","id");
CREATE INDEX "claims_insurer_id_filed_on_id_index" ON "claims" USING btree ("insurer_id","filed_on","id");
CREATE INDEX "claims_of_fund" ON "claims" USING btree ("filed_on","id") WHERE "claims"."insurer_id" is null;
CREATE INDEX "claims_of_fund_plate" ON "claims" USING btree ("plate") WHERE "claims"."insurer_id" is null;
CREATE INDEX "claims_of_fund_vin" ON "claims" USING btree ("vin") WHERE "claims"."insurer_id" is null;
CREATE INDEX "claims_damaged_object_event_date_index" ON "claims" USING btree ("damaged_object","event_date");
CREATE INDEX "claims_event_date_index" ON "claims" USING btree ("event_date");
CREATE INDEX "claims_policy_number_index" ON "claims" USING btree ("policy_number");
CREATE UNIQUE INDEX "category_exists" ON "exempt_vehicles" USING btree ("country",lower("category"));
CREATE INDEX "green_cards_object_id_index" ON "green_cards" USING btree ("object_id");
CREATE INDEX "green_cards_number_index" ON "green_cards" USING btree ("number");
CREATE INDEX "first_answers_answered_at_index" ON "first_answers" USING btree ("answered_at");
CREATE INDEX "import_problems_import_id_row_index" ON "import_problems" USING btree ("import_id","row");
CREATE INDEX "imports_state_created_at_index" ON "imports" USING btree ("state","created_at");
CREATE INDEX "imports_kind_state_applied_at_index" ON "imports" USING btree ("kind","state","applied_at");
CREATE INDEX "injured_requests_due_on_number_index" ON "injured_requests" USING btree ("due_on","number");
CREATE INDEX "injured_requests_plate_index" ON "injured_requests" USING btree ("plate");
CREATE INDEX "licences_insurer_id_index" ON "licences" USING btree ("insurer_id");
CREATE INDEX "licensing_notices_insurer_id_index" ON "licensing_notices" USING btree ("insurer_id");
CREATE UNIQUE INDEX "call_already_open" ON "itemised_calls" USING btree ("insurer_id",coalesce("quarter", "ceding_insurer_id"::text)) WHERE "itemised_calls"."withdrawn_at" is null and "itemised_calls"."answered_by" is null;
CREATE INDEX "itemised_records_insurer_id_level_identifier_index" ON "itemised_records" USING btree ("insurer_id","level","identifier");
CREATE INDEX "itemised_records_contract_id_index" ON "itemised_records" USING btree ("contract_id") WHERE "itemised_records"."contract_id" is not null;
CREATE INDEX "itemised_reports_insurer_id_number_index" ON "itemised_reports" USING btree ("insurer_id","number");
CREATE INDEX "itemised_reports_state_number_index" ON "itemised_reports" USING btree ("state","number");
CREATE INDEX "journal_entries_at_id_index" ON "journal_entries" USING btree ("at","id");
CREATE INDEX "journal_entries_event_at_id_index" ON "journal_entries" USING btree ("event","at","id");
CREATE INDEX "journal_entries_actor_name_at_id_index" ON "journal_entries" USING btree ("actor_name","at","id") WHERE "journal_entries"."actor_name" <> '';
CREATE INDEX "journal_entries_role_at_id_index" ON "journal_entries" USING btree ("role","at","id") WHERE "journal_entries"."role" <> 'public';
CREATE INDEX "journal_entries_insurer_id_at_id_index" ON "journal_entries" USING btree ("insurer_id","at","id") WHERE "journal_entries"."insurer_id" is not null;
CREATE INDEX "journal_entries_refused_index" ON "journal_entries" USING btree ("at","id") WHERE "journal_entries"."outcome" = 'refused';
CREATE INDEX "journal_entries_insurers_event_index" ON "journal_entries" USING btree ("event","at","id") WHERE "journal_entries"."role" = 'insurer';
CREATE INDEX "journal_entries_refused_event_index" ON "journal_entries" USING btree ("event","at","id") WHERE "journal_entries"."outcome" = 'refused';
CREATE INDEX "journal_entries_refused_role_index" ON "journal_entries" USING btree ("role","at","id") WHERE "journal_entries"."outcome" = 'refused';
CREATE INDEX "journal_entries_persons_index" ON "journal_entries" USING gin ("persons") WITH (gin_pending_list_limit=256) WHERE "journal_entries"."persons" <> '{}';
CREATE INDEX "journal_entries_records_index" ON "journal_entries" USING gin ("records") WITH (gin_pending_list_limit=256) WHERE "journal_entries"."records" <> '{}';
CREATE INDEX "messages_waiting" ON "outgoing_messages" USING btree ("recipient","insurer_id","serial") WHERE "outgoing_messages"."acknowledged_at" is null;
CREATE INDEX "vehicle_lookups_insurer_id_at_index" ON "vehicle_lookups" USING btree ("insurer_id","at");
CREATE INDEX "vehicle_lookups_recheck_of_index" ON "vehicle_lookups" USING btree ("recheck_of") WHERE "vehicle_lookups"."recheck_of" is not null;
CREATE INDEX "offences_person_id_plate_index" ON "offences" USING btree ("person_id","plate");
CREATE INDEX "offences_plate_index" ON "offences" USING btree ("plate");
CREATE INDEX "offences_final_on_id_index" ON "offences" USING btree ("final_on","id");
CREATE INDEX "policies_abroad_by_day" ON "policies_abroad" USING btree (coalesce("corrected_on", "concluded_on"));
CREATE INDEX "policies_starts_at_id_index" ON "policies" USING btree ("starts_at","id");
CREATE INDEX "policies_insurer_id_starts_at_id_index" ON "policies" USING btree ("insurer_id","starts_at","id");
CREATE INDEX "policies_concluded_at_index" ON "policies" USING btree ("concluded_at");
CREATE INDEX "policies_ends_at_id_index" ON "policies" USING btree ("ends_at","id");
CREATE INDEX "policies_other_kinds" ON "policies" USING btree ("kind","starts_at","id") WHERE "policies"."kind" <> '1';
CREATE INDEX "policies_annulled" ON "policies" USING btree ("starts_at","id") WHERE "policies"."annulled_at" is not null;
CREATE INDEX "policies_terminated" ON "policies" USING btree ("starts_at","id") WHERE "policies"."terminated_at" is not null;
CREATE INDEX "policy_objects_vehicle_key_index" ON "policy_objects" USING btree ("vehicle_key");
CREATE INDEX "policy_objects_plate_index" ON "policy_objects" USING btree ("plate");
CREATE INDEX "policy_objects_vin_index" ON "policy_objects" USING btree ("vin");
CREATE INDEX "policy_objects_lookup_id_index" ON "policy_objects" USING btree ("lookup_id") WHERE "policy_objects"."lookup_id" is not null;
CREATE INDEX "policy_objects_unverified" ON "policy_objects" USING btree ("source") WHERE "policy_objects"."unverified";
CREATE INDEX "policy_parties_identifier_index" ON "policy_parties" USING btree ("identifier");
CREATE INDEX "policy_parties_object_id_index" ON "policy_parties" USING btree ("object_id");
CREATE INDEX "policy_parties_name" ON "policy_parties" USING btree (lower("name") collate "C","changed_at");
CREATE INDEX "premium_corrections_policy_id_index" ON "premium_corrections" USING btree ("policy_id");
CREATE INDEX "premium_corrections_object_id_index" ON "premium_corrections" USING btree ("object_id");
CREATE INDEX "premium_corrections_date_index" ON "premium_corrections" USING btree ("date");
CREATE INDEX "representatives_insurer_id_index" ON "representatives" USING btree ("insurer_id");
CREATE UNIQUE INDEX "representative_exists" ON "representatives" USING btree ("insurer_country",lower("insurer_name"),"country",lower("name"));
CREATE INDEX "erased_reports_reported_on_index" ON "erased_reports" USING btree ("reported_on");
CREATE UNIQUE INDEX "one_run_at_a_time" ON "retention_runs" USING btree ((true)) WHERE "retention_runs"."state" <> 'done';
CREATE UNIQUE INDEX "scale_day_taken" ON "scales" USING btree ("valid_from") WHERE "scales"."state" = 'approved';
CREATE INDEX "sticker_ranges_insurer_id_index" ON "sticker_ranges" USING btree ("insurer_id");
CREATE INDEX "stickers_object_id_index" ON "stickers" USING btree ("object_id");
CREATE INDEX "stickers_range_id_index" ON "stickers" USING btree ("range_id");
CREATE UNIQUE INDEX "one_live_case" ON "uninsured_cases" USING btree ("vehicle_id") WHERE "uninsured_cases"."closed_at" is null;
CREATE INDEX "uninsured_cases_closed" ON "uninsured_cases" USING btree ("vehicle_id") WHERE "uninsured_cases"."closed_at" is not null;
CREATE INDEX "uninsured_cases_state_opened_at_id_index" ON "uninsured_cases" USING btree ("state","opened_at","id");
CREATE INDEX "uninsured_cases_opened_at_id_index" ON "uninsured_cases" USING btree ("opened_at","id");
CREATE INDEX "uninsured_cases_object" ON "uninsured_cases" USING btree ("object_id") WHERE "uninsured_cases"."object_id" is not null;
CREATE INDEX "uninsured_cases_notice" ON "uninsured_cases" USING btree ("notice_number") WHERE "uninsured_cases"."notice_number" is not null;
CREATE INDEX "uninsured_entries_case_id_index" ON "uninsured_entries" USING btree ("case_id");
CREATE INDEX "uninsured_owners_case_id_index" ON "uninsured_owners" USING btree ("case_id");
CREATE INDEX "dealer_plates_plate_id_index" ON "dealer_plates" USING btree ("plate","id");
CREATE INDEX "vehicle_plates_plate_index" ON "vehicle_plates" USING btree ("plate");
CREATE INDEX "vehicles_plate_index" ON "vehicles" USING btree ("plate");
CREATE INDEX "vehicles_changed_at_id_index" ON "vehicles" USING btree ("changed_at","id");
CREATE INDEX "vehicles_region_changed_at_id_index" ON "vehicles" USING btree ("region","changed_at","id");
CREATE INDEX "vehicles_stopped" ON "vehicles" USING btree ("changed_at","id") WHERE stopped;
CREATE INDEX "vehicles_deregistered" ON "vehicles" USING btree ("changed_at","id") WHERE deregistered_uninsured;
CREATE INDEX "vehicles_ended" ON "vehicles" USING btree ("changed_at","id") WHERE ended_on is not null;
CREATE INDEX "vehicles_short_vin" ON "vehicles" USING btree ("vin") WHERE length("vehicles"."vin") < 17;

-- What drizzle cannot declare: partitions, triggers, exclusion constraints and functions.

-- # The journal

-- Rebuilds the journal, still empty, as a partitioned table with the same columns and indexes.
do $$
declare
  indexes text := (select string_agg(pg_get_indexdef(indexrelid), ';') from pg_index
                   where indrelid = 'journal_entries'::regclass and not indisprimary);
begin
  alter table journal_entries rename to journal_template;
  alter sequence journal_entries_id_seq rename to journal_template_id_seq;
  create table journal_entries (like journal_template including all excluding indexes) partition by range (at);
  drop table journal_template;
  alter table journal_entries add constraint journal_entries_id_at_pk primary key (id, at);
  execute indexes;
end $$;

-- Takes what no quarter does, so that a write never fails for want of a partition.
create table journal_entries_other partition of journal_entries default;

select append_only('journal_entries_other');

-- Gives each UTC quarter from `since` to `until` a partition. Attaching, unlike `create table … partition of`, lets
-- writers go on. Entries never move, so a quarter that has some in the default partition is left there.
-- It runs as the schema's owner, and the bounds keep a caller from making tables without end.
create function add_journal_partitions(since timestamptz, until timestamptz) returns void language plpgsql
security definer set search_path = public, pg_temp set timezone = 'UTC' set lock_timeout = '500ms' as $$
declare
  quarter timestamptz;
  name text;
begin
  for quarter in select generate_series(
    date_trunc('quarter', greatest(since, now() - interval '20 years')), least(until, now() + interval '2 years'), '3 months')
  loop
    name := to_char(quarter, '"journal_entries_"YYYY"q"Q');
    continue when to_regclass(name) is not null
      or exists (select from journal_entries_other where at >= quarter and at < quarter + interval '3 months');
    lock table only journal_entries in share update exclusive mode;
    continue when exists (select from pg_class where relname = name and relnamespace = 'public'::regnamespace);
    execute format('create table %I (like journal_entries including storage including compression)', name);
    -- A statement's trigger on the parent does not fire when a partition is addressed by its own name.
    perform append_only(name::regclass);
    execute format('alter table journal_entries attach partition %I for values from (%L) to (%L)',
      name, quarter, quarter + interval '3 months');
  end loop;
end $$;

select add_journal_partitions(now(), now() + interval '3 months');

create function queue_for_sealing() returns trigger language plpgsql as $$
begin
  insert into journal_unsealed values (new.id, new.at);
  return null;
end $$;

create trigger queue_for_sealing after insert on journal_entries for each row execute function queue_for_sealing();

select append_only(name)
from unnest(array['journal_entries', 'journal_seals', 'journal_checkpoints', 'journal_stamps', 'journal_losses']) as name;


-- # History

select keep_history(name)
from unnest(array[
  'settings', 'days_off', 'trust_items', 'codes', 'settlements', 'users', 'clients', 'certifications',
  'insurers', 'licences', 'licensing_notices', 'representatives', 'carriers', 'exempt_vehicles',
  'vehicles', 'vehicle_plates', 'dealer_plates', 'uninsured_cases', 'offences', 'scales',
  'policies', 'policy_objects', 'policy_parties', 'sticker_ranges', 'stickers', 'green_cards', 'premium_corrections',
  'claims', 'claim_movements', 'accident_protocols', 'injured_requests', 'injured_inquiries',
  'policies_abroad', 'abroad_filings', 'annual_figures', 'itemised_records', 'legal_holds'
]) as name;

select append_only(name)
from unnest(array['changes', 'record_versions', 'claim_movements', 'claims_histories']) as name;

-- Find an itemised record by an identifier, or a claim by a contract, that it no longer has.
create index itemised_past_identifiers on record_versions ((data ->> 'identifier')) where table_name = 'itemised_records';

create index itemised_past_contracts on record_versions ((data ->> 'contract_id'))
  where table_name = 'itemised_records' and data ->> 'contract_id' is not null;


-- # Retention

-- Both make a copy due before its own term, so only the erasure itself may write them.
create trigger only_by_erasure before insert or update or delete or truncate on erasure_traces
for each statement execute function refuse_statement();

create trigger only_by_erasure before insert or update on retention_items
for each row when (new.follows) execute function refuse_statement();


-- # What may not overlap

alter table licences add constraint licences_overlap exclude using gist (
  insurer_id with =, line with =, host_country with =, coalesce(host_regime, '') with =,
  daterange(valid_from, valid_to + 1) with &&
) deferrable;

-- Code, art. 484. Past policies may overlap among themselves, so issuing checks against those itself.
-- A short chassis number with no plate (a key that ends in a slash) identifies no vehicle.
alter table policy_objects add constraint cover_overlaps exclude using gist (vehicle_key with =, cover with &&)
where (is_liability and type is not null and vehicle_key not like '%/');

alter table sticker_ranges add constraint sticker_ranges_overlap exclude using gist (int8range(first, last, '[]') with &&);


-- # Policy numbers

-- Planning this anew for each prefix would cost five times more than running it.
create function last_policy_serial(prefix text, digits int) returns int
language plpgsql set plan_cache_mode = force_generic_plan as $$
begin
  return coalesce((
    select substr(number, length(prefix) + 1, digits)::int from policies
    where number between prefix || repeat('0', digits) and prefix || repeat('9', digits) || 'Z'
      and substr(number, length(prefix) + 1) ~ ('^\d{' || digits || '}(-[GM]+)?$')
    order by number desc limit 1), 0);
end $$;

-- The first serial after the stored ones that no open transaction holds. It is held until the commit.
create function claim_policy_serial(prefix text, digits int) returns int language plpgsql as $$
declare
  serial int := last_policy_serial(prefix, digits);
  stored int;
begin
  loop
    serial := serial + 1;
    continue when not pg_try_advisory_xact_lock(hashtextextended(prefix || serial, 8));
    -- Its last holder may have committed since we looked.
    stored := last_policy_serial(prefix, digits);
    exit when stored < serial;
    serial := stored;
  end loop;
  return serial;
end $$;


-- # What spares work

select keep_tally('stickers', 'range_id', 'withdrawal'), keep_tally('uninsured_cases', 'state', 'due_on');

insert into reference_edition default values;

create function renew_reference_edition() returns trigger language plpgsql as $$
begin
  update reference_edition set edition = default;
  return null;
end $$;

do $$
declare
  name text;
begin
  foreach name in array array['settings', 'days_off', 'codes', 'settlements'] loop
    execute format('create trigger renew_edition after insert or update on %I
      for each statement execute function renew_reference_edition()', name);
  end loop;
end $$;

-- Uploads are stored as they come: compressing them costs more time than the import's own writes.
alter table file_chunks alter column content set storage external;

-- What a new installation knows: the provinces' centres and the code lists.

-- Sofia is the centre of two provinces, so 28 provinces have 27 centres.
create view known_settlements as
with centres (code, name, name_latin, municipality, province, postcode) as not materialized (
  values
    ('04279', 'Благоевград', 'Blagoevgrad', 'Благоевград', 'Благоевград', '2700'),
    ('07079', 'Бургас', 'Burgas', 'Бургас', 'Бургас', '8000'),
    ('10135', 'Варна', 'Varna', 'Варна', 'Варна', '9000'),
    ('10447', 'Велико Търново', 'Veliko Tarnovo', 'Велико Търново', 'Велико Търново', '5000'),
    ('10971', 'Видин', 'Vidin', 'Видин', 'Видин', '3700'),
    ('12259', 'Враца', 'Vratsa', 'Враца', 'Враца', '3000'),
    ('14218', 'Габрово', 'Gabrovo', 'Габрово', 'Габрово', '5300'),
    ('40909', 'Кърджали', 'Kardzhali', 'Кърджали', 'Кърджали', '6600'),
    ('41112', 'Кюстендил', 'Kyustendil', 'Кюстендил', 'Кюстендил', '2500'),
    ('43952', 'Ловеч', 'Lovech', 'Ловеч', 'Ловеч', '5500'),
    ('48489', 'Монтана', 'Montana', 'Монтана', 'Монтана', '3400'),
    ('55155', 'Пазарджик', 'Pazardzhik', 'Пазарджик', 'Пазарджик', '4400'),
    ('55871', 'Перник', 'Pernik', 'Перник', 'Перник', '2300'),
    ('56722', 'Плевен', 'Pleven', 'Плевен', 'Плевен', '5800'),
    ('56784', 'Пловдив', 'Plovdiv', 'Пловдив', 'Пловдив', '4000'),
    ('61710', 'Разград', 'Razgrad', 'Разград', 'Разград', '7200'),
    ('63427', 'Русе', 'Ruse', 'Русе', 'Русе', '7000'),
    ('66425', 'Силистра', 'Silistra', 'Силистра', 'Силистра', '7500'),
    ('67338', 'Сливен', 'Sliven', 'Сливен', 'Сливен', '8800'),
    ('67653', 'Смолян', 'Smolyan', 'Смолян', 'Смолян', '4700'),
    ('68134', 'София', 'Sofia', 'Столична', 'София (столица)', '1000'),
    ('68850', 'Стара Загора', 'Stara Zagora', 'Стара Загора', 'Стара Загора', '6000'),
    ('72624', 'Добрич', 'Dobrich', 'Добрич', 'Добрич', '9300'),
    ('73626', 'Търговище', 'Targovishte', 'Търговище', 'Търговище', '7700'),
    ('77195', 'Хасково', 'Haskovo', 'Хасково', 'Хасково', '6300'),
    ('83510', 'Шумен', 'Shumen', 'Шумен', 'Шумен', '9700'),
    ('87374', 'Ямбол', 'Yambol', 'Ямбол', 'Ямбол', '8600')
)
select s.code, s.name, s.name_latin, s.kind, s.municipality, s.province, coalesce(s.postcode, c.postcode) as postcode
from settlements s left join centres c using (code)
union all
select code, name collate bulgarian, name_latin, 'town', municipality collate bulgarian, province collate bulgarian, postcode
from centres c where not exists (select from settlements s where s.code = c.code);

-- The code lists start with common values. From here on staff keep them.
with change as (
  insert into changes (at, event, author, door) values (now(), 'migrate', 'system', 'command') returning id, at
)
select set_config('guarantee_fund.change', id::text, true), set_config('guarantee_fund.change_time', at::text, true) from change;

insert into codes (list, code, label_bg, label_en) values
  ('vehicle-kind', 'car', 'Лек автомобил', 'Car'),
  ('vehicle-kind', 'bus', 'Автобус', 'Bus'),
  ('vehicle-kind', 'truck', 'Товарен автомобил', 'Truck'),
  ('vehicle-kind', 'tractor-unit', 'Влекач', 'Tractor unit'),
  ('vehicle-kind', 'special', 'Специален автомобил', 'Special vehicle'),
  ('vehicle-kind', 'camper', 'Къмпинг автомобил', 'Camper'),
  ('vehicle-kind', 'motorcycle', 'Мотоциклет', 'Motorcycle'),
  ('vehicle-kind', 'moped', 'Мотопед', 'Moped'),
  ('vehicle-kind', 'tricycle', 'Триколесно превозно средство', 'Tricycle'),
  ('vehicle-kind', 'quadricycle', 'Четириколесно превозно средство', 'Quadricycle'),
  ('vehicle-kind', 'trailer', 'Ремарке', 'Trailer'),
  ('vehicle-kind', 'semi-trailer', 'Полуремарке', 'Semi-trailer'),
  ('vehicle-kind', 'caravan', 'Къмпинг ремарке', 'Caravan'),
  ('vehicle-kind', 'tractor', 'Трактор', 'Tractor'),
  ('vehicle-kind', 'slow', 'Бавнодвижещо се превозно средство', 'Slow vehicle'),
  ('vehicle-kind', 'self-propelled', 'Самоходна машина', 'Self-propelled machine'),
  ('vehicle-kind', 'trolleybus', 'Тролейбус', 'Trolleybus'),
  ('vehicle-kind', 'tram', 'Трамвай', 'Tram'),
  ('fuel', 'petrol', 'Бензин', 'Petrol'),
  ('fuel', 'diesel', 'Дизел', 'Diesel'),
  ('fuel', 'lpg', 'Пропан-бутан', 'LPG'),
  ('fuel', 'cng', 'Метан', 'CNG'),
  ('fuel', 'petrol-lpg', 'Бензин и газ', 'Petrol and LPG'),
  ('fuel', 'hybrid', 'Хибрид', 'Hybrid'),
  ('fuel', 'electric', 'Електричество', 'Electric'),
  ('fuel', 'hydrogen', 'Водород', 'Hydrogen'),
  ('fuel', 'none', 'Без двигател', 'No engine'),
  ('colour', 'white', 'Бял', 'White'),
  ('colour', 'black', 'Черен', 'Black'),
  ('colour', 'grey', 'Сив', 'Grey'),
  ('colour', 'silver', 'Сребрист', 'Silver'),
  ('colour', 'blue', 'Син', 'Blue'),
  ('colour', 'red', 'Червен', 'Red'),
  ('colour', 'green', 'Зелен', 'Green'),
  ('colour', 'yellow', 'Жълт', 'Yellow'),
  ('colour', 'orange', 'Оранжев', 'Orange'),
  ('colour', 'brown', 'Кафяв', 'Brown'),
  ('colour', 'beige', 'Бежов', 'Beige'),
  ('colour', 'purple', 'Лилав', 'Purple'),
  ('colour', 'other', 'Друг', 'Other'),
  ('sticker-reason', 'lost', 'Изгубен', 'Lost'),
  ('sticker-reason', 'stolen', 'Откраднат', 'Stolen'),
  ('sticker-reason', 'destroyed', 'Унищожен или повреден', 'Destroyed or damaged'),
  ('sticker-reason', 'misprinted', 'Грешно попълнен', 'Misprinted'),
  ('sticker-reason', 'instalment', 'Поредна вноска', 'Next instalment'),
  ('sticker-reason', 'policy-ended', 'Прекратена или анулирана полица', 'Policy terminated or annulled'),
  ('termination-reason', 'agreement', 'По взаимно съгласие', 'By agreement'),
  ('termination-reason', 'unpaid', 'Неплатена вноска', 'Unpaid instalment'),
  ('termination-reason', 'sale', 'Смяна на собственика', 'Change of owner'),
  ('termination-reason', 'deregistration', 'Прекратена регистрация', 'Registration ended'),
  ('termination-reason', 'total-loss', 'Погиване или кражба', 'Total loss or theft'),
  ('termination-reason', 'other', 'Друга причина', 'Another reason'),
  ('make', 'other', 'Друга марка', 'Another make');

with makes (make, models) as (
  values
    ('Audi', '{A3,A4,A6,Q5}'),
    ('BMW', '{3 Series,5 Series,X3,X5}'),
    ('Citroen', '{C3,C4,Berlingo}'),
    ('Dacia', '{Duster,Logan,Sandero}'),
    ('Fiat', '{500,Doblo,Punto}'),
    ('Ford', '{Fiesta,Focus,Transit}'),
    ('Honda', '{Civic,CR-V}'),
    ('Hyundai', '{i30,Tucson}'),
    ('Kia', '{Ceed,Sportage}'),
    ('Mazda', '{3,6,CX-5}'),
    ('Mercedes-Benz', '{C-Class,E-Class,Sprinter}'),
    ('Nissan', '{Micra,Qashqai}'),
    ('Opel', '{Astra,Corsa,Zafira}'),
    ('Peugeot', '{206,307,308}'),
    ('Renault', '{Clio,Megane,Scenic}'),
    ('Seat', '{Ibiza,Leon}'),
    ('Skoda', '{Fabia,Octavia,Superb}'),
    ('Toyota', '{Corolla,RAV4,Yaris}'),
    ('Volkswagen', '{Golf,Passat,Polo}'),
    ('Volvo', '{V60,XC60}')
)
insert into codes (list, parent, code, label_bg, label_en)
select 'make', '', make, make, make from makes
union all
select 'model', make, model, model, model from makes, unnest(models::text[]) as model;

create schema drizzle;

create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint);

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

-- What keeps a record past its term. A record's subjects are the persons, vehicles and policies that it is about.

-- Status 0 or 1, or with a movement that is yet to take effect. Erasure takes no caller's word, so this restates
-- `services/claims/standing.ts`, whose test holds both to one model.
create or replace function claim_is_open(claim claims, today date) returns boolean language sql stable as $$
  select coalesce(max(last_day) > today, false)
    or not coalesce((
        select is_refusal
        from claim_movements m, lateral (values (m.refused_on, true), (m.reopened_on, false)) turn (day, is_refusal)
        where m.claim_id = claim.id and turn.day is not null order by turn.day desc, m.serial desc limit 1), false)
      and round(coalesce(sum(amount) filter (where currency = 'BGN'), 0)
                / case when bool_or(currency = 'EUR' and amount is not null) then 1.95583 else 1 end, 2)
          + coalesce(sum(amount) filter (where currency <> 'BGN'), 0) > 0
  from (
    select reserve_change, currency, greatest(date, paid_on, refused_on, reopened_on) from claim_movements where claim_id = claim.id
    union all select claim.reserve, claim.currency, claim.filed_on
  ) entry (amount, currency, last_day)
$$;

-- A claim under passenger cover names its policy by number alone.
drop view if exists policy_claims;
create view policy_claims (policy_id, claim_id) as
select o.policy_id, c.id from claims c join policy_objects o on o.id = c.object_id
union all
select p.id, c.id from claims c join policies p on (p.number, p.insurer_id) = (c.policy_number, c.insurer_id)
where c.object_id is null;

create or replace function claim_subjects(claim claims, today date) returns text[] language plpgsql stable as $$
begin
  return array[claim.vin, claim.plate, claim.damaged_object, case when claim_is_open(claim, today) then 'open claim' end];
end $$;

-- It runs for each policy, so it must keep to the indexes even where a table has no statistics, as after a large import.
create or replace function policy_subjects(policy uuid, today date) returns text[]
language plpgsql stable set enable_seqscan = off as $$
begin
  return array(
    select policy::text
    union all select identifier from policy_parties where policy_id = policy
    union all select unnest(array[vin, plate]) from policy_objects where policy_id = policy
    union all select unnest(claim_subjects(c, today)) from claims c
    where c.id = any(array(select claim_id from policy_claims where policy_id = policy)));
end $$;

-- A vehicle is kept under every plate and chassis number that the registers have for it.
drop view if exists kept_subjects;
create view kept_subjects (subject, is_held) as
with holds as (select * from legal_holds where lifted_on is null),
kept_vehicles (vin, plate, is_held) as (
  select vin, plate, true from holds where subject = 'vehicle'
  union all select null, plate, false from injured_requests where state <> 'answered'
)
select unnest(array[identifier, policy_id::text, policy_number]), true from holds
union all
select 'open claim', false
union all
-- A deregistered vehicle may wait for ever. Its case and its record stay, but its old policies need not.
select unnest(array[v.vin, v.plate]), false from uninsured_cases c join vehicles v on v.id = c.vehicle_id
where c.closed_at is null and c.state <> 'deregistered'
union all
select unnest(array[known.vin, known.plate]), is_held from kept_vehicles kept, lateral (
  select kept.vin, kept.plate
  union select vin, plate from policy_objects where vin = kept.vin or plate = kept.plate
  union select vin, plate from vehicles where vehicle_key = kept.vin or plate = kept.plate
  union select v.vin, former.plate from vehicles v join vehicle_plates former on former.vehicle_id = v.id where v.vehicle_key = kept.vin
  union select v.vin, former.plate from vehicles v join vehicle_plates former on former.vehicle_id = v.id where former.plate = kept.plate
) known;

-- Code, art. 571. For each category, `past_term_…` gives the records whose term has run out, with their subjects.

-- Whatever ended before this day is past the term. The defaults are those of `domain/settings.ts`, and so is
-- the least term of one unit, since the application's role can write any value to `settings`.
create or replace function retention_limit(setting text, today date) returns date language sql stable as $$
  select (today - greatest(coalesce((select (value #>> '{}')::int from settings where name = setting), usual), 1) * unit)::date
  from (values
    ('liabilityRetentionYears', 7, interval '1 year'),
    ('passengerRetentionYears', 5, interval '1 year'),
    ('journalRetentionYears', 7, interval '1 year'),
    ('uploadRetentionDays', 90, interval '1 day')
  ) term (name, usual, unit) where name = setting
$$;

create or replace function retention_limits(today date)
returns table (liability date, passenger date, journal date, upload date) language plpgsql stable rows 1 as $$
begin
  return query select retention_limit('liabilityRetentionYears', today), retention_limit('passengerRetentionYears', today),
                      retention_limit('journalRetentionYears', today), retention_limit('uploadRetentionDays', today);
end $$;

create or replace function sofia_midnight(day date) returns timestamptz language sql immutable
return day::timestamp at time zone 'Europe/Sofia';

-- Annex 1: kinds 2 and 7 insure passengers only. Kind 3 adds them to liability cover, and has the longer of the two terms.
create or replace function is_past_term(p policies, liability date, passenger date) returns boolean language sql immutable as $$
  select least(p.ends_at, p.terminated_at, p.annulled_at) <= sofia_midnight(
    case when p.kind in ('2', '7') then passenger when p.kind = '3' then least(liability, passenger) else liability end)
$$;

create or replace function past_term_policies(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select p.id, policy_subjects(p.id, today) from policies p, retention_limits(today) term
  where is_past_term(p, term.liability, term.passenger)
$$;

-- A claim goes with its policy. One with no policy in the register counts from its last movement.
create or replace function past_term_claims(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select c.id, case when p.id is null then claim_subjects(c, today) else policy_subjects(p.id, today) end
  from retention_limits(today) term, claims c
  left join policy_claims link on link.claim_id = c.id
  left join policies p on p.id = link.policy_id
  where case when p.id is not null then is_past_term(p, term.liability, term.passenger) else greatest(c.filed_on, (
    select max(greatest(date, paid_on, refused_on, expense_paid_on)) from claim_movements where claim_id = c.id)) < term.liability end
$$;

-- The next three wait for the records that rest on them, and are kept by whatever keeps those.
create or replace function past_term_vehicle_lookups(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select l.id, array[l.plate, l.result #>> '{vehicle,vin}'] || array(select persons_in(l.result)) || array(
    select unnest(policy_subjects(o.policy_id, today)) from policy_objects o where o.lookup_id = l.id)
  from vehicle_lookups l, retention_limits(today) term
  where l.at < sofia_midnight(term.liability) and not exists (
    select from policy_objects o
    where o.lookup_id = l.id and not exists (select from past_term_policies(today) p where p.id = o.policy_id))
$$;

create or replace function past_term_accident_protocols(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select a.id, array[a_vin, a_plate, a_owner_id, a_driver_id, a_policy_number, b_vin, b_plate, b_owner_id, b_driver_id, b_policy_number]
    || array(select unnest(past.subjects) from past_term_claims(today) past where past.id = any(citing.ids))
  from accident_protocols a, retention_limits(today) term, lateral (select array(
    select c.id from claims c where c.event_date = a.event_date and a.number in (c.protocol_number, c.number)) as ids) citing
  where a.event_date < term.liability
    and cardinality(citing.ids) = (select count(*) from past_term_claims(today) past where past.id = any(citing.ids))
$$;

create or replace function past_term_vehicles(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select v.id, array[v.vin, v.plate] || array(
    select unnest(policy_subjects(o.policy_id, today)) from policy_objects o where o.vehicle_key = v.vehicle_key)
  from vehicles v, retention_limits(today) term
  where v.ended_on < term.liability and not exists (
    select from uninsured_cases c where c.vehicle_id = v.id and c.closed_at is null
    union all
    select from uninsured_cases c where c.vehicle_id = v.id and c.closed_at >= sofia_midnight(term.liability)
    union all
    select from policy_objects o
    where o.vehicle_key = v.vehicle_key and not exists (select from past_term_policies(today) p where p.id = o.policy_id))
$$;

-- Its owners have no identifier, so a hold on one of them reaches it through the vehicle's policies.
create or replace function past_term_uninsured_cases(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select c.id, array[v.vin, v.plate] || array(
    select unnest(policy_subjects(o.policy_id, today)) from policy_objects o where o.vehicle_key = v.vehicle_key)
  from retention_limits(today) term, uninsured_cases c left join vehicles v on v.id = c.vehicle_id
  where c.closed_at < sofia_midnight(term.liability)
$$;

-- A certificate goes when the last cover that it certifies does.
create or replace function past_term_claims_histories(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select h.id, array[facts #>> '{policyholder,id}', facts #>> '{vehicle,vin}', facts #>> '{vehicle,plate}'] || covers.numbers
  from claims_histories h, retention_limits(today) term, lateral (
    select max(cover ->> 'to')::date as last_day, array_agg(cover ->> 'policyNumber') as numbers
    from jsonb_array_elements(facts -> 'covers') as cover) covers
  where coalesce(covers.last_day, (facts #>> '{period,to}')::date) < term.liability
$$;

create or replace function past_term_offences(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select f.id, array[f.person_id, f.plate] from offences f, retention_limits(today) term
  where greatest(f.final_on, f.revoked_on) < term.liability
$$;

-- Counted from the accident, like the right to ask. An unanswered request keeps its own plate, and so itself.
create or replace function past_term_injured_requests(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select r.id, r.plate || array(select persons_in(to_jsonb(r)))
    || array(select jsonb_path_query(r.answer_given, 'strict $.**.policyId', silent => true) #>> '{}')
  from injured_requests r, retention_limits(today) term where r.injured_on < term.liability
$$;

create or replace function past_term_dealer_plates(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select d.id, array[d.trader_id, d.plate] from dealer_plates d, retention_limits(today) term
  where least(d.returned_on, d.valid_to) < term.liability
$$;

-- A message about a policy waits for the policy.
create or replace function past_term_outgoing_messages(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select m.id, array(select jsonb_path_query(m.body, 'strict $.** ? (@.type() == "string")') #>> '{}')
  from outgoing_messages m, retention_limits(today) term
  where m.at < sofia_midnight(term.liability) and not exists (select from policies p where p.id = (m.body ->> 'policyId')::uuid)
$$;

create or replace function past_term_legal_holds(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select h.id, array[h.identifier, h.vin, h.plate, h.policy_id::text] from legal_holds h, retention_limits(today) term
  where h.lifted_on < term.journal
$$;

-- A file that was not applied may hold anything, whichever kind its sender chose.
drop view if exists personal_uploads;
create view personal_uploads as
select id, state, created_at from imports
where erased_at is null and not (state = 'applied' and kind in (
  'licensing', 'insurers', 'representatives', 'carriers', 'exempt-vehicles', 'settlements', 'sticker-ranges', 'policies-abroad',
  'annual-tables'));

-- A file mixes people, so it has no subjects: a hold on one of them would keep all the others.
create or replace function past_term_imports(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select u.id, '{}'::text[] from personal_uploads u, retention_limits(today) term
  where u.created_at < sofia_midnight(term.upload) and u.state not in ('checking', 'applying')
$$;

create or replace function past_term_journal_entries(today date) returns table (id bigint, subjects text[]) language sql stable as $$
  select e.id, array(
    select split_part(person, ':', 2) from unnest(e.persons) as person
    union all
    select unnest(case kind
      when 'policies' then policy_subjects(record_id::uuid, today)
      when 'claims' then (select claim_subjects(c, today) from claims c where c.id = record_id::uuid)
      when 'vehicles' then (select array[vin, plate] from vehicles v where v.id = record_id::uuid) end)
    from unnest(e.records) as named, split_part(named, ':', 1) as kind, split_part(named, ':', 2) as record_id)
  from journal_entries e, retention_limits(today) term
  where e.at < sofia_midnight(term.journal) and e.salt is not null
$$;

create or replace function id_type_of(category text) returns text language sql immutable
return case category when 'journal_entries' then 'bigint' else 'uuid' end;

-- The records of a category that are past their term, all or among `ids`. `kept_by` is null for those that are due.
-- A caller's clock may be behind the database's, but never ahead of it.
create or replace function past_term(category text, day date, ids text[] default null)
returns table (record_id text, kept_by text) language plpgsql stable as $$
begin
  return query execute format(
    $query$
      select past.id::text, case bool_or(kept.is_held) when true then 'hold' when false then 'open' end
      from %I($1) past left join lateral unnest(past.subjects) as own (subject) on true
      left join (select subject, bool_or(is_held) as is_held from kept_subjects group by subject) kept using (subject)
      where $2 is null or past.id = any($2::%s[]) group by past.id
    $query$, 'past_term_' || category, id_type_of(category))
  using least(day, (now() at time zone 'Europe/Sofia')::date), ids;
end $$;

-- The steps of an erasure. The triggers refuse each of them unless `erase_expired` is its caller.

-- Deletes the rows whose `link` is among `ids`, with their history and the reasons given for their changes.
create or replace function erase_rows(target text, link text, ids uuid[], leaves_traces boolean default true)
returns void language plpgsql as $$
begin
  execute format(
    $query$
      with gone as (
        delete from %I t where %I = any($1) returning id, to_jsonb(t) as data
      ), past as (
        delete from record_versions where table_name = $2 and record_id = any(array(select id from gone)) returning data
      ), versions as (
        select data, (data ->> 'change_id')::bigint as change_id from (select data from gone union all select data from past) v
      ), unexplained as (
        update changes set reason = null where id = any(array(select change_id from versions)) and reason is not null
      )
      insert into erasure_traces (kind, word)
      select * from (
        select $2, id::text from gone
        union select 'person', persons_in(data) from versions
        union select 'vehicle', sign from versions, unnest(array[data ->> 'vin', data ->> 'plate']) as sign where sign is not null
        union select 'imports', import_id::text from changes
        where id = any(array(select change_id from versions)) and import_id is not null
      ) traces where $3 on conflict do nothing
    $query$, target, link)
  using ids, target, leaves_traces;
end $$;

create or replace function erase_policies(ids uuid[]) returns void language plpgsql as $$
declare
  objects uuid[] := array(select id from policy_objects where policy_id = any(ids));
  owners text[] := array(select identifier from policy_parties where policy_id = any(ids));
  used stickers[] := array(select s from stickers s where object_id = any(objects));
begin
  perform erase_rows('stickers', 'object_id', objects);
  -- A sticker is used once, so its number stays, with nothing that leads to a policy.
  insert into stickers (number, range_id, withdrawal, issued_at, valid_until)
  select number, range_id, withdrawal, date_trunc('year', issued_at), date_trunc('year', issued_at) from unnest(used);
  perform erase_rows('green_cards', 'object_id', objects);
  perform erase_rows(part, 'policy_id', ids) from unnest(array['premium_corrections', 'policy_parties', 'policy_objects']) as part;
  perform erase_rows('policies', 'id', ids);
  delete from carried_classes carried where identifier = any(owners) and not exists (
    select from policy_parties party join policy_objects o on o.id = party.object_id
    where (party.identifier, o.vehicle_key) = (carried.identifier, carried.vehicle_key));
end $$;

-- The upload itself stays, with its sender, counts and hash, since the registers' history names it.
create or replace function erase_uploads(ids uuid[], day date) returns void language plpgsql as $$
declare
  stored uuid[] := array(select unnest(array[file_id, letter_id]) from imports where id = any(ids));
begin
  delete from file_chunks where file_id = any(stored);
  update files set name = '—' where id = any(stored);
  delete from import_rows where import_id = any(ids);
  delete from import_problems where import_id = any(ids);
  update imports
  set erased_at = sofia_midnight(day), layout = null, problem = null, return_reason = null, plan_digest = null,
      options = options - 'sheet' || '{"mapping": {}, "fixed": {}}',
      state = case when state in ('applied', 'returned') then state else 'discarded' end
  where id = any(ids);
end $$;

create or replace function names_erased_person(words text) returns boolean language sql stable
return exists (select from mentions(words) as said join erasure_traces on (word, kind) = (said, 'person'));

create or replace function names_erased(words text) returns boolean language sql stable
return exists (select from mentions(words) as said join erasure_traces on word = said);

create or replace function upload_repeats_erased(upload uuid) returns boolean language sql stable as $$
  select exists (select from erasure_traces where (word, kind) = (u.id::text, 'imports'))
    or exists (select from import_rows r join erasure_traces on word = r.record_id::text where r.import_id = u.id)
    or names_erased_person(f.name)
    -- The vehicle feeds are by far the largest files, and name no person.
    or (u.kind not in ('vehicles', 'plate-history') or u.counts is null) and (
      exists (select from import_rows r where r.import_id = u.id and r.record_id is null and names_erased_person(r.after::text))
      -- A spreadsheet may have dropped an identifier's leading zeros.
      or exists (
        select from file_chunks, regexp_matches(encode(content, 'escape'), '\d{7,13}', 'g') as digits, erasure_traces t
        where file_id = f.id and t.kind = 'person' and t.word in (digits[1], lpad(digits[1], 10, '0')))
      -- A workbook or a UTF-16 text cannot be searched here. It goes if it has rows that no record and no plan accounts for.
      or u.state <> 'checking'
        and exists (select from erasure_traces where kind = 'person')
        and not exists (select from import_rows where import_id = u.id)
        and not coalesce(u.counts @> '{"unchanged": 0, "refused": 0, "repeated": 0}' and u.state = 'applied', false)
        and exists (select from file_chunks where (file_id, position) = (f.id, 0) and position('\x00'::bytea in content) > 0))
  from imports u join files f on f.id = u.file_id where u.id = upload
$$;

-- Finds the copies of what a run has erased. The small ones go at once, and the others join the run.
create or replace function follow_traces(run uuid) returns void language plpgsql as $$
begin
  if not exists (select from erasure_traces) then
    return;
  end if;
  -- Someone who is still in a register is not forgotten, and neither is a namesake.
  delete from erasure_traces where kind = 'person' and word in (
    select unnest(array[identifier, plain_words(name)]) from named_persons
    union all select identifier from legal_holds where lifted_on is null);

  update changes set reason = null where reason is not null and names_erased_person(reason);
  delete from first_answers where names_erased(answer || disclosure::text);
  delete from import_mappings where names_erased_person(mapping::text);

  insert into retention_items (run_id, category, record_id, follows)
  select distinct run, category, id, true from (
    select 'outgoing_messages', id::text from outgoing_messages where names_erased(body::text)
    union all
    select 'legal_holds', id::text from legal_holds h where lifted_on is not null and (
      names_erased(concat_ws(' ', identifier, policy_id, reason))
      or exists (select from erasure_traces where kind = 'vehicle' and word in (h.vin, h.plate))
        and not exists (select from policy_objects where vin = h.vin or plate = h.plate))
    union all
    select 'imports', id::text from personal_uploads where upload_repeats_erased(id)
    union all
    -- This and the next join by equality, in one pass. An array operator may compare every trace with every entry.
    select 'journal_entries', e.id::text from journal_entries e, unnest(e.persons) as person
    where split_part(person, ':', 2) in (select word from erasure_traces where kind = 'person')
    union all
    -- An entry about a person who is still known serves that person, and stays for its own term.
    select 'journal_entries', e.id::text from journal_entries e, unnest(e.records) as named
    where e.persons = '{}' and (split_part(named, ':', 2), split_part(named, ':', 1)) in (
      select word, kind from erasure_traces where kind not in ('person', 'vehicle', 'imports'))
    union all
    -- What a person typed, and what was refused, may name someone whom the entry does not list.
    select 'journal_entries', id::text from journal_entries
    where salt is not null and (door <> 'api' or outcome = 'refused') and names_erased_person(concat_ws(' ', purpose, condition, answer))
  ) copies (category, id)
  on conflict do nothing;
  delete from erasure_traces;
end $$;

-- Of `ids`, those that are in the run and that are still due. They stay locked, so that stays true.
create or replace function lock_due(run uuid, target text, ids text[], day date) returns text[] language plpgsql as $$
begin
  execute format('select from %I where id = any($1::%s[]) order by id for update', target, id_type_of(target)) using ids;
  return array(
    select item.record_id from retention_items item
    where (item.run_id, item.category) = (run, target) and item.record_id = any(ids)
      and (item.follows or item.record_id in (select record_id from past_term(target, day, ids) where kept_by is null))
      -- A record waits for what refers to it and was not in the report.
      and not case target
        when 'policies' then exists (select from policy_claims where policy_id = item.record_id::uuid)
        when 'vehicle_lookups' then exists (select from policy_objects where lookup_id = item.record_id::uuid)
        when 'vehicles' then exists (
          select from uninsured_cases where vehicle_id = item.record_id::uuid and closed_at is not null)
        else false end);
end $$;

-- The only way past the triggers that keep history. It checks approval, term and holds itself, and returns how many
-- it erased. `marks` are for journal entries, in the order of `ids`. The target `traces` takes no ids.
create or replace function erase_expired(run uuid, target text, ids text[], marks text[], day date)
returns integer language plpgsql security definer set search_path = public, pg_temp as $$
declare
  due text[];
begin
  if not exists (select from retention_runs where id = run and state = 'approved') then
    raise exception 'The retention run is not approved' using errcode = 'insufficient_privilege';
  end if;
  if target = 'traces' then
    perform follow_traces(run);
    return 0;
  end if;

  due := lock_due(run, target, ids, day);
  case target
    when 'policies' then
      perform erase_policies(due::uuid[]);
    when 'uninsured_cases' then
      delete from uninsured_entries where case_id = any(due::uuid[]);
      perform erase_rows('uninsured_owners', 'case_id', due::uuid[]);
      perform erase_rows(target, 'id', due::uuid[]);
    when 'imports' then
      perform erase_uploads(due::uuid[], day);
    when 'journal_entries' then
      update journal_entries e
      set actor_name = null, address = null, purpose = null, condition = null, answer = null, persons = null, salt = null,
          erasure_mark = decode(marked.mark, 'hex')
      from unnest(ids, marks) as marked (id, mark) where e.id = marked.id::bigint and marked.id = any(due);
    when 'outgoing_messages', 'legal_holds' then
      perform erase_rows(target, 'id', due::uuid[], leaves_traces => false);
    else
      perform erase_rows(part, link, due::uuid[]) from (values
        ('claims', 'claim_movements', 'claim_id'),
        ('injured_requests', 'injured_inquiries', 'request_id'),
        ('vehicles', 'vehicle_plates', 'vehicle_id')
      ) parts (whole, part, link) where whole = target;
      perform erase_rows(target, 'id', due::uuid[]);
  end case;

  with settled as (
    delete from retention_items where (run_id, category) = (run, target) and record_id = any(ids)
    returning follows, record_id = any(due) as is_erased
  ), counted as (
    select count(*) filter (where not follows) as approved, count(*) filter (where follows) as copies from settled where is_erased
  )
  update retention_lines set erased = erased + approved, followed = followed + copies
  from counted where (run_id, category) = (run, target);
  return cardinality(due);
end $$;



    BEGIN;
    SET LOCAL lock_timeout = '30s';
    SET LOCAL idle_in_transaction_session_timeout = '30s';
    SELECT pg_advisory_xact_lock(
      ('x' || encode(sha224((current_database() || '.pgboss.pgboss')::bytea), 'hex'))::bit(64)::bigint
  );

    CREATE SCHEMA IF NOT EXISTS pgboss
  ;

    CREATE TYPE pgboss.job_state AS ENUM (
      'created',
      'retry',
      'active',
      'completed',
      'cancelled',
      'failed'
    )
  ;

    CREATE TABLE pgboss.version (
      version int primary key,
      maintained_on timestamp with time zone,
      cron_on timestamp with time zone,
      monitored_on timestamp with time zone
    )
  ;

    CREATE TABLE pgboss.queue (
      name text,
      policy text,
      retry_limit int,
      retry_delay int,
      retry_backoff bool,
      expire_seconds int,
      retention_minutes int,
      dead_letter text REFERENCES pgboss.queue (name),
      partition_name text,
      created_on timestamp with time zone not null default now(),
      updated_on timestamp with time zone not null default now(),
      PRIMARY KEY (name)
    )
  ;

    CREATE TABLE pgboss.schedule (
      name text REFERENCES pgboss.queue ON DELETE CASCADE,
      cron text not null,
      timezone text,
      data jsonb,
      options jsonb,
      created_on timestamp with time zone not null default now(),
      updated_on timestamp with time zone not null default now(),
      PRIMARY KEY (name)
    )
  ;

    CREATE TABLE pgboss.subscription (
      event text not null,
      name text not null REFERENCES pgboss.queue ON DELETE CASCADE,
      created_on timestamp with time zone not null default now(),
      updated_on timestamp with time zone not null default now(),
      PRIMARY KEY(event, name)
    )
  ;

    CREATE TABLE pgboss.job (
      id uuid not null default gen_random_uuid(),
      name text not null,
      priority integer not null default(0),
      data jsonb,
      state pgboss.job_state not null default('created'),
      retry_limit integer not null default(2),
      retry_count integer not null default(0),
      retry_delay integer not null default(0),
      retry_backoff boolean not null default false,
      start_after timestamp with time zone not null default now(),
      started_on timestamp with time zone,
      singleton_key text,
      singleton_on timestamp without time zone,
      expire_in interval not null default interval '15 minutes',
      created_on timestamp with time zone not null default now(),
      completed_on timestamp with time zone,
      keep_until timestamp with time zone NOT NULL default now() + interval '14 days',
      output jsonb,
      dead_letter text,
      policy text
    ) PARTITION BY LIST (name)
  ;
ALTER TABLE pgboss.job ADD PRIMARY KEY (name, id);
CREATE TABLE pgboss.archive (LIKE pgboss.job);
ALTER TABLE pgboss.archive ADD PRIMARY KEY (name, id);
ALTER TABLE pgboss.archive ADD archived_on timestamptz NOT NULL DEFAULT now();
CREATE INDEX archive_i1 ON pgboss.archive(archived_on);

    CREATE FUNCTION pgboss.create_queue(queue_name text, options json)
    RETURNS VOID AS
    $$
    DECLARE
      table_name varchar := 'j' || encode(sha224(queue_name::bytea), 'hex');
      queue_created_on timestamptz;
    BEGIN

      WITH q as (
      INSERT INTO pgboss.queue (
        name,
        policy,
        retry_limit,
        retry_delay,
        retry_backoff,
        expire_seconds,
        retention_minutes,
        dead_letter,
        partition_name
      )
      VALUES (
        queue_name,
        options->>'policy',
        (options->>'retryLimit')::int,
        (options->>'retryDelay')::int,
        (options->>'retryBackoff')::bool,
        (options->>'expireInSeconds')::int,
        (options->>'retentionMinutes')::int,
        options->>'deadLetter',
        table_name
      )
      ON CONFLICT DO NOTHING
      RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;

      IF queue_created_on IS NULL THEN
        RETURN;
      END IF;

      EXECUTE format('CREATE TABLE pgboss.%I (LIKE pgboss.job INCLUDING DEFAULTS)', table_name);

      EXECUTE format('ALTER TABLE pgboss.%1$I ADD PRIMARY KEY (name, id)', table_name);
      EXECUTE format('ALTER TABLE pgboss.%1$I ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('ALTER TABLE pgboss.%1$I ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i1 ON pgboss.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''created'' AND policy = ''short''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i2 ON pgboss.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''active'' AND policy = ''singleton''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i3 ON pgboss.%1$I (name, state, COALESCE(singleton_key, '''')) WHERE state <= ''active'' AND policy = ''stately''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i4 ON pgboss.%1$I (name, singleton_on, COALESCE(singleton_key, '''')) WHERE state <> ''cancelled'' AND singleton_on IS NOT NULL', table_name);
      EXECUTE format('CREATE INDEX %1$s_i5 ON pgboss.%1$I (name, start_after) INCLUDE (priority, created_on, id) WHERE state < ''active''', table_name);

      EXECUTE format('ALTER TABLE pgboss.%I ADD CONSTRAINT cjc CHECK (name=%L)', table_name, queue_name);
      EXECUTE format('ALTER TABLE pgboss.job ATTACH PARTITION pgboss.%I FOR VALUES IN (%L)', table_name, queue_name);
    END;
    $$
    LANGUAGE plpgsql;
  ;

    CREATE FUNCTION pgboss.delete_queue(queue_name text)
    RETURNS VOID AS
    $$
    DECLARE
      table_name varchar;
    BEGIN
      WITH deleted as (
        DELETE FROM pgboss.queue
        WHERE name = queue_name
        RETURNING partition_name
      )
      SELECT partition_name from deleted INTO table_name;

      EXECUTE format('DROP TABLE IF EXISTS pgboss.%I', table_name);
    END;
    $$
    LANGUAGE plpgsql;
  ;
INSERT INTO pgboss.version(version) VALUES ('24');
    COMMIT;


select pgboss.create_queue('check-itemised', '{"policy" : "standard"}');
select pgboss.create_queue('clean-up', '{"policy" : "standard"}');
select pgboss.create_queue('fetch-offences', '{"policy" : "standard"}');
select pgboss.create_queue('fold-tallies', '{"policy" : "standard"}');
select pgboss.create_queue('recheck-policies', '{"policy" : "standard"}');
select pgboss.create_queue('refresh-market', '{"policy" : "standard"}');
select pgboss.create_queue('resume-imports', '{"policy" : "standard"}');
select pgboss.create_queue('retention', '{"policy" : "standard"}');
select pgboss.create_queue('run-import', '{"policy" : "standard"}');
select pgboss.create_queue('seal-journal', '{"policy" : "standard"}');
select pgboss.create_queue('stamp-journal', '{"policy" : "standard"}');
select pgboss.create_queue('uninsured-advance', '{"policy" : "standard"}');
select pgboss.create_queue('uninsured-exchange', '{"policy" : "standard"}');
select pgboss.create_queue('uninsured-sweep', '{"policy" : "standard"}');

select add_journal_partitions('2026-12-14 08:00:00+00', '2026-12-18 08:00:00+00');

set session_replication_role = replica;

delete from carriers;
insert into carriers (id, version, change_id, changed_at, eik, name, licence_number, licence_kind, valid_from, valid_to, settlement, postcode, address, address_note, ended_on, end_reason) overriding system value values
  ('01a2aa14-2e96-75d7-953b-35d7c7699985', '2', '13', '2026-12-18 08:00:00+00', '103873594', 'Нов превозвач', 'L-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from changes;
insert into changes (id, at, event, author_id, author, door, reason, import_id) overriding system value values
  ('1', '2026-12-24 22:02:58.024+00', 'migrate', NULL, 'system', 'command', NULL, NULL),
  ('2', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, '9d645463-28f2-40d3-81b7-c391f3292700'),
  ('3', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, 'fba3630d-9568-47f9-a8f3-7fee7e46e5ce'),
  ('4', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, 'fb9b9f9a-9e45-4101-8585-2e094efac01d'),
  ('5', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, 'a9c3733d-8818-4f61-a963-192dd5299243'),
  ('6', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, 'd84c5f29-4c76-48ef-9a17-a02e6262c3e7'),
  ('7', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, '6392283e-d76a-415d-9f73-ab674e4a9891'),
  ('8', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, 'c9bdba21-cd25-4286-8520-a4569b6d7bfc'),
  ('9', '2026-12-14 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, '74fed96f-86a5-4cf1-9139-00819e4dd8da'),
  ('10', '2026-12-14 08:00:00+00', 'invite-user', NULL, 'operator', 'command', NULL, NULL),
  ('11', '2026-12-14 08:00:00+00', 'issue-key', NULL, 'operator', 'command', NULL, NULL),
  ('12', '2026-12-14 08:00:00+00', 'issue-policy', '01a2aa14-3066-750e-be94-0ceacdb2222d', 'Sales', 'api', NULL, NULL),
  ('13', '2026-12-18 08:00:00+00', 'import-file', NULL, 'operator', 'command', NULL, 'a93efa4c-6664-4c12-b69d-1b285990f44d'),
  ('14', '2026-12-18 08:00:00+00', 'report-claim', '01a2aa14-3066-750e-be94-0ceacdb2222d', 'Sales', 'api', NULL, NULL),
  ('15', '2026-12-18 08:00:00+00', 'add-movement', '01a2aa14-3066-750e-be94-0ceacdb2222d', 'Sales', 'api', NULL, NULL);

delete from claim_movements;
insert into claim_movements (id, version, change_id, changed_at, serial, claim_id, reference, date, reserve_change, payment, currency, paid_at, expense_reserve_change, expense_reserve_on, expense_payment, expense_paid_on, expense_currency, refused_on, reopened_on, due_on, reported_on) overriding system value values
  ('01a2aa14-3251-70e2-bb4a-92adae62b9d2', '1', '15', '2026-12-18 08:00:00+00', '1', '01a2aa14-31d2-7513-bbb9-7a744879b1dd', '1', '2026-12-18', '-1500.00', '1420.00', 'EUR', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-18', '2026-12-18');

delete from claims;
insert into claims (id, version, change_id, changed_at, insurer_id, number, registered_at, claim_type, damage_kind, recourse, total_loss, policy_number, vin, plate, object_id, host_country, damaged_object, event_date, event_country, event_settlement, event_type, filed_on, reserve, currency, court_amount, court_currency, basis, protocol_number, due_on, reported_on) overriding system value values
  ('01a2aa14-31d2-7513-bbb9-7a744879b1dd', '1', '14', '2026-12-18 08:00:00+00', '01a2aa14-2e26-7548-b15f-48da753c973b', 'C-1', '2026-12-18 08:00:00+00', 'liability', '1', 'false', 'false', 'BG/91/126000000001', NULL, NULL, '01a2aa14-309d-7ae5-ad15-2cc6b58f589b', NULL, 'ZZZ500', '2026-12-16', 'BG', NULL, NULL, '2026-12-17', '1500.00', 'EUR', NULL, NULL, '6', NULL, '2026-12-18', '2026-12-18');

delete from client_keys;
insert into client_keys (key_hash, client_id, certificate_sha256, expires_at, last_used_at) overriding system value values
  ('ycKwZhuYTcGG8QA_jej9xT63vZ_0MaTofSVeC_LwyGk', '01a2aa14-3066-750e-be94-0ceacdb2222d', NULL, NULL, '2026-12-14 08:00:00+00');

delete from clients;
insert into clients (id, version, change_id, changed_at, name, role, insurer_id, intermediary, key_start, issued_at, scopes, certificate_sha256, old_key_valid_until, revoked_at) overriding system value values
  ('01a2aa14-3066-750e-be94-0ceacdb2222d', '1', '11', '2026-12-14 08:00:00+00', 'Sales', 'insurer', '01a2aa14-2e26-7548-b15f-48da753c973b', 'false', 'gfk_Sm83', '2026-12-14 08:00:00+00', NULL, NULL, NULL, NULL);

delete from codes;
insert into codes (id, version, change_id, changed_at, list, parent, code, label_bg, label_en, retired) overriding system value values
  ('01a2aa14-2ca0-7bc7-a34d-7b5b1f5b926d', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'car', 'Лек автомобил', 'Car', 'false'),
  ('01a2aa14-2ca1-7062-972e-fc4b8df9d739', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'bus', 'Автобус', 'Bus', 'false'),
  ('01a2aa14-2ca1-70a0-8b57-a33d97f66e97', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'truck', 'Товарен автомобил', 'Truck', 'false'),
  ('01a2aa14-2ca1-70c5-b543-93263cfd4696', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'tractor-unit', 'Влекач', 'Tractor unit', 'false'),
  ('01a2aa14-2ca1-70e1-84cb-7343966321d4', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'special', 'Специален автомобил', 'Special vehicle', 'false'),
  ('01a2aa14-2ca1-70fa-a23c-04b3383e08bc', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'camper', 'Къмпинг автомобил', 'Camper', 'false'),
  ('01a2aa14-2ca1-710e-854d-4a426ba82b89', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'motorcycle', 'Мотоциклет', 'Motorcycle', 'false'),
  ('01a2aa14-2ca1-7127-a45e-56f2a5b77b51', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'moped', 'Мотопед', 'Moped', 'false'),
  ('01a2aa14-2ca1-713f-81f9-d7b9da917532', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'tricycle', 'Триколесно превозно средство', 'Tricycle', 'false'),
  ('01a2aa14-2ca1-7158-9360-3426078db19e', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'quadricycle', 'Четириколесно превозно средство', 'Quadricycle', 'false'),
  ('01a2aa14-2ca1-7171-a681-1f3c23cb9508', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'trailer', 'Ремарке', 'Trailer', 'false'),
  ('01a2aa14-2ca1-7185-b5aa-d8e146f7b817', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'semi-trailer', 'Полуремарке', 'Semi-trailer', 'false'),
  ('01a2aa14-2ca1-719e-a5f7-9930fb531039', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'caravan', 'Къмпинг ремарке', 'Caravan', 'false'),
  ('01a2aa14-2ca1-71b6-aa34-a84732e6a851', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'tractor', 'Трактор', 'Tractor', 'false'),
  ('01a2aa14-2ca1-71cb-9dd3-c09186a98e47', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'slow', 'Бавнодвижещо се превозно средство', 'Slow vehicle', 'false'),
  ('01a2aa14-2ca1-71ec-9419-9d6ba20c1b63', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'self-propelled', 'Самоходна машина', 'Self-propelled machine', 'false'),
  ('01a2aa14-2ca1-7204-8405-2106c67b7e02', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'trolleybus', 'Тролейбус', 'Trolleybus', 'false'),
  ('01a2aa14-2ca1-7219-be65-c508449b2f8c', '1', '1', '2026-12-24 22:02:58.024+00', 'vehicle-kind', '', 'tram', 'Трамвай', 'Tram', 'false'),
  ('01a2aa14-2ca1-7231-86a7-20e3f11ee638', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'petrol', 'Бензин', 'Petrol', 'false'),
  ('01a2aa14-2ca1-7246-a00a-1479a3efd05b', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'diesel', 'Дизел', 'Diesel', 'false'),
  ('01a2aa14-2ca1-725e-b4fc-84bc20a52e36', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'lpg', 'Пропан-бутан', 'LPG', 'false'),
  ('01a2aa14-2ca1-7273-8a29-9d382d1ba388', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'cng', 'Метан', 'CNG', 'false'),
  ('01a2aa14-2ca1-728b-8be1-17b2ebbd192a', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'petrol-lpg', 'Бензин и газ', 'Petrol and LPG', 'false'),
  ('01a2aa14-2ca1-72a0-a59a-b2181cd0f724', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'hybrid', 'Хибрид', 'Hybrid', 'false'),
  ('01a2aa14-2ca1-72b8-944c-e8b34aa71249', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'electric', 'Електричество', 'Electric', 'false'),
  ('01a2aa14-2ca1-72cd-8eca-10af10706288', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'hydrogen', 'Водород', 'Hydrogen', 'false'),
  ('01a2aa14-2ca1-72e5-8d94-64d5031d5d3e', '1', '1', '2026-12-24 22:02:58.024+00', 'fuel', '', 'none', 'Без двигател', 'No engine', 'false'),
  ('01a2aa14-2ca1-72f9-80e9-6cb54198cccf', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'white', 'Бял', 'White', 'false'),
  ('01a2aa14-2ca1-7313-b482-69080853b412', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'black', 'Черен', 'Black', 'false'),
  ('01a2aa14-2ca1-7327-a2d3-d8e02aba16d4', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'grey', 'Сив', 'Grey', 'false'),
  ('01a2aa14-2ca1-7344-b6b3-16ad941fbfa5', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'silver', 'Сребрист', 'Silver', 'false'),
  ('01a2aa14-2ca1-735c-bda5-3d31aa2892b9', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'blue', 'Син', 'Blue', 'false'),
  ('01a2aa14-2ca1-7371-a4a5-4beeafbd8b55', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'red', 'Червен', 'Red', 'false'),
  ('01a2aa14-2ca1-7389-8c96-e2b29ff28a81', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'green', 'Зелен', 'Green', 'false'),
  ('01a2aa14-2ca1-739e-9b51-cac1d310c666', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'yellow', 'Жълт', 'Yellow', 'false'),
  ('01a2aa14-2ca1-73b6-8371-7bf5a57dda4f', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'orange', 'Оранжев', 'Orange', 'false'),
  ('01a2aa14-2ca1-73ca-92c0-cb6828923bc8', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'brown', 'Кафяв', 'Brown', 'false'),
  ('01a2aa14-2ca1-73e3-8bad-53b11031ca0d', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'beige', 'Бежов', 'Beige', 'false'),
  ('01a2aa14-2ca1-73f7-9657-27ef5e277d90', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'purple', 'Лилав', 'Purple', 'false'),
  ('01a2aa14-2ca1-7411-ba3c-2340220941e7', '1', '1', '2026-12-24 22:02:58.024+00', 'colour', '', 'other', 'Друг', 'Other', 'false'),
  ('01a2aa14-2ca1-7429-9467-6904a20af147', '1', '1', '2026-12-24 22:02:58.024+00', 'sticker-reason', '', 'lost', 'Изгубен', 'Lost', 'false'),
  ('01a2aa14-2ca1-743e-b4a9-de9458eb0b39', '1', '1', '2026-12-24 22:02:58.024+00', 'sticker-reason', '', 'stolen', 'Откраднат', 'Stolen', 'false'),
  ('01a2aa14-2ca1-7456-a710-e5af1884d549', '1', '1', '2026-12-24 22:02:58.024+00', 'sticker-reason', '', 'destroyed', 'Унищожен или повреден', 'Destroyed or damaged', 'false'),
  ('01a2aa14-2ca1-746b-8091-f11e9491bcec', '1', '1', '2026-12-24 22:02:58.024+00', 'sticker-reason', '', 'misprinted', 'Грешно попълнен', 'Misprinted', 'false'),
  ('01a2aa14-2ca1-748b-a376-86f1f9d9b9cc', '1', '1', '2026-12-24 22:02:58.024+00', 'sticker-reason', '', 'instalment', 'Поредна вноска', 'Next instalment', 'false'),
  ('01a2aa14-2ca1-74a4-a4d3-8eafb2cab063', '1', '1', '2026-12-24 22:02:58.024+00', 'sticker-reason', '', 'policy-ended', 'Прекратена или анулирана полица', 'Policy terminated or annulled', 'false'),
  ('01a2aa14-2ca1-74bd-be5d-f2d064833961', '1', '1', '2026-12-24 22:02:58.024+00', 'termination-reason', '', 'agreement', 'По взаимно съгласие', 'By agreement', 'false'),
  ('01a2aa14-2ca1-74d1-bc2c-1d1c9440ac5d', '1', '1', '2026-12-24 22:02:58.024+00', 'termination-reason', '', 'unpaid', 'Неплатена вноска', 'Unpaid instalment', 'false'),
  ('01a2aa14-2ca1-74e6-93b6-a91b946d7a4a', '1', '1', '2026-12-24 22:02:58.024+00', 'termination-reason', '', 'sale', 'Смяна на собственика', 'Change of owner', 'false'),
  ('01a2aa14-2ca1-74fe-9b7a-cbbc12d577dc', '1', '1', '2026-12-24 22:02:58.024+00', 'termination-reason', '', 'deregistration', 'Прекратена регистрация', 'Registration ended', 'false'),
  ('01a2aa14-2ca1-7516-a458-f54303040f5f', '1', '1', '2026-12-24 22:02:58.024+00', 'termination-reason', '', 'total-loss', 'Погиване или кражба', 'Total loss or theft', 'false'),
  ('01a2aa14-2ca1-752b-aea9-0664d33858f2', '1', '1', '2026-12-24 22:02:58.024+00', 'termination-reason', '', 'other', 'Друга причина', 'Another reason', 'false'),
  ('01a2aa14-2ca1-7543-8409-b7806c907f06', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'other', 'Друга марка', 'Another make', 'false'),
  ('01a2aa14-2ca2-7c35-a2c0-561fbddce461', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Audi', 'Audi', 'Audi', 'false'),
  ('01a2aa14-2ca2-7ccd-ac98-57b15a75d439', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'BMW', 'BMW', 'BMW', 'false'),
  ('01a2aa14-2ca2-7cee-8cba-78bd1a39df88', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Citroen', 'Citroen', 'Citroen', 'false'),
  ('01a2aa14-2ca2-7d17-9d74-09f501ad8248', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Dacia', 'Dacia', 'Dacia', 'false'),
  ('01a2aa14-2ca2-7d2f-a648-4d260a5c4ee0', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Fiat', 'Fiat', 'Fiat', 'false'),
  ('01a2aa14-2ca2-7d48-8120-9a87ec95c46e', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Ford', 'Ford', 'Ford', 'false'),
  ('01a2aa14-2ca2-7d60-af24-e556799ecd25', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Honda', 'Honda', 'Honda', 'false'),
  ('01a2aa14-2ca2-7d79-b6a5-d9ab051fdc00', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Hyundai', 'Hyundai', 'Hyundai', 'false'),
  ('01a2aa14-2ca2-7d8d-9476-44c646482093', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Kia', 'Kia', 'Kia', 'false'),
  ('01a2aa14-2ca2-7da6-aa7e-d2c443346f96', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Mazda', 'Mazda', 'Mazda', 'false'),
  ('01a2aa14-2ca2-7dba-b30d-f206f39f64e0', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Mercedes-Benz', 'Mercedes-Benz', 'Mercedes-Benz', 'false'),
  ('01a2aa14-2ca2-7dd2-80c1-162878c9d57e', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Nissan', 'Nissan', 'Nissan', 'false'),
  ('01a2aa14-2ca2-7dec-8215-2126a5170737', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Opel', 'Opel', 'Opel', 'false'),
  ('01a2aa14-2ca2-7e00-a48e-dfb99db54257', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Peugeot', 'Peugeot', 'Peugeot', 'false'),
  ('01a2aa14-2ca2-7e19-9a55-6753a1bcf3a6', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Renault', 'Renault', 'Renault', 'false'),
  ('01a2aa14-2ca2-7e31-abd7-168610fc53df', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Seat', 'Seat', 'Seat', 'false'),
  ('01a2aa14-2ca3-715c-94a3-2d095abadb15', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Skoda', 'Skoda', 'Skoda', 'false'),
  ('01a2aa14-2ca3-717d-a766-4ab6f0307d81', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Toyota', 'Toyota', 'Toyota', 'false'),
  ('01a2aa14-2ca3-71a2-a0bd-f5d9c828f587', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Volkswagen', 'Volkswagen', 'Volkswagen', 'false'),
  ('01a2aa14-2ca3-71ba-a486-8fdc17d43db4', '1', '1', '2026-12-24 22:02:58.024+00', 'make', '', 'Volvo', 'Volvo', 'Volvo', 'false'),
  ('01a2aa14-2ca3-7200-82aa-10e594fdf3cf', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Audi', 'A3', 'A3', 'A3', 'false'),
  ('01a2aa14-2ca3-7218-9361-35751a702e18', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Audi', 'A4', 'A4', 'A4', 'false'),
  ('01a2aa14-2ca3-7231-a14a-44e7cd781c5d', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Audi', 'A6', 'A6', 'A6', 'false'),
  ('01a2aa14-2ca3-7245-ac9f-fac2c9a848a5', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Audi', 'Q5', 'Q5', 'Q5', 'false'),
  ('01a2aa14-2ca3-7266-a9f1-d978f57f689f', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'BMW', '3 Series', '3 Series', '3 Series', 'false'),
  ('01a2aa14-2ca3-727f-8c4d-10469d51f75c', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'BMW', '5 Series', '5 Series', '5 Series', 'false'),
  ('01a2aa14-2ca3-7293-819e-4780382639f0', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'BMW', 'X3', 'X3', 'X3', 'false'),
  ('01a2aa14-2ca3-72a8-aa0b-aaae6b3299b8', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'BMW', 'X5', 'X5', 'X5', 'false'),
  ('01a2aa14-2ca3-72c4-a9fc-6bd5194d1fe8', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Citroen', 'C3', 'C3', 'C3', 'false'),
  ('01a2aa14-2ca3-72d9-b027-78e87d0bdb07', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Citroen', 'C4', 'C4', 'C4', 'false'),
  ('01a2aa14-2ca3-72ed-af84-c55431005cf2', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Citroen', 'Berlingo', 'Berlingo', 'Berlingo', 'false'),
  ('01a2aa14-2ca3-730a-8b57-89b08cbb4088', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Dacia', 'Duster', 'Duster', 'Duster', 'false'),
  ('01a2aa14-2ca3-731f-992e-84f9be7cfb49', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Dacia', 'Logan', 'Logan', 'Logan', 'false'),
  ('01a2aa14-2ca3-733b-a04d-d84dd27ad288', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Dacia', 'Sandero', 'Sandero', 'Sandero', 'false'),
  ('01a2aa14-2ca3-7358-83f6-920efa5b6c64', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Fiat', '500', '500', '500', 'false'),
  ('01a2aa14-2ca3-736c-bf1a-97ace8de4a11', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Fiat', 'Doblo', 'Doblo', 'Doblo', 'false'),
  ('01a2aa14-2ca3-7381-9408-74e975ca3555', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Fiat', 'Punto', 'Punto', 'Punto', 'false'),
  ('01a2aa14-2ca3-739a-9f80-d13615d85604', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Ford', 'Fiesta', 'Fiesta', 'Fiesta', 'false'),
  ('01a2aa14-2ca3-73b2-95a3-509ed0a949dc', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Ford', 'Focus', 'Focus', 'Focus', 'false'),
  ('01a2aa14-2ca3-73c7-8fbc-6f170786447b', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Ford', 'Transit', 'Transit', 'Transit', 'false'),
  ('01a2aa14-2ca3-73df-a17a-57ebf9c72ddd', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Honda', 'Civic', 'Civic', 'Civic', 'false'),
  ('01a2aa14-2ca3-73f4-be42-055552ecf2ab', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Honda', 'CR-V', 'CR-V', 'CR-V', 'false'),
  ('01a2aa14-2ca3-7410-9a16-aaa3540feac4', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Hyundai', 'i30', 'i30', 'i30', 'false'),
  ('01a2aa14-2ca3-7425-843d-c75c4f4eeebc', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Hyundai', 'Tucson', 'Tucson', 'Tucson', 'false'),
  ('01a2aa14-2ca3-743d-b60e-4b4a182878f7', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Kia', 'Ceed', 'Ceed', 'Ceed', 'false'),
  ('01a2aa14-2ca3-7452-a2e8-57f2da889637', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Kia', 'Sportage', 'Sportage', 'Sportage', 'false'),
  ('01a2aa14-2ca3-746b-9aa3-ca67bdcb54c1', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Mazda', '3', '3', '3', 'false'),
  ('01a2aa14-2ca3-748b-af4a-7654d447c2d1', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Mazda', '6', '6', '6', 'false'),
  ('01a2aa14-2ca3-74a0-afa7-78a1d1e6cd1a', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Mazda', 'CX-5', 'CX-5', 'CX-5', 'false'),
  ('01a2aa14-2ca3-74bc-95e2-d6572910c20f', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Mercedes-Benz', 'C-Class', 'C-Class', 'C-Class', 'false'),
  ('01a2aa14-2ca3-74d1-b13a-3d58a9bfae8a', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Mercedes-Benz', 'E-Class', 'E-Class', 'E-Class', 'false'),
  ('01a2aa14-2ca3-74ea-af2b-6f74aad1ac06', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Mercedes-Benz', 'Sprinter', 'Sprinter', 'Sprinter', 'false'),
  ('01a2aa14-2ca3-7502-b74e-f514aa30dba6', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Nissan', 'Micra', 'Micra', 'Micra', 'false'),
  ('01a2aa14-2ca3-7517-a289-120e42d10ce4', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Nissan', 'Qashqai', 'Qashqai', 'Qashqai', 'false'),
  ('01a2aa14-2ca3-752f-a042-f53ba8fa1fed', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Opel', 'Astra', 'Astra', 'Astra', 'false'),
  ('01a2aa14-2ca3-7548-96cb-c345c9370f9f', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Opel', 'Corsa', 'Corsa', 'Corsa', 'false'),
  ('01a2aa14-2ca3-755c-8500-269af67c0202', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Opel', 'Zafira', 'Zafira', 'Zafira', 'false'),
  ('01a2aa14-2ca3-7575-9ebb-166d1116963d', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Peugeot', '206', '206', '206', 'false'),
  ('01a2aa14-2ca3-7589-bdf7-76cdeca8f818', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Peugeot', '307', '307', '307', 'false'),
  ('01a2aa14-2ca3-75a2-b7e7-8216d087805f', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Peugeot', '308', '308', '308', 'false'),
  ('01a2aa14-2ca3-75ba-8eea-9fe6c697145c', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Renault', 'Clio', 'Clio', 'Clio', 'false'),
  ('01a2aa14-2ca3-75ce-ab36-8662c3829c0e', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Renault', 'Megane', 'Megane', 'Megane', 'false'),
  ('01a2aa14-2ca3-75ec-b64f-b64dc815faf7', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Renault', 'Scenic', 'Scenic', 'Scenic', 'false'),
  ('01a2aa14-2ca3-7604-abd0-a49abdeb8496', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Seat', 'Ibiza', 'Ibiza', 'Ibiza', 'false'),
  ('01a2aa14-2ca3-761d-a225-edf1fd5c05e2', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Seat', 'Leon', 'Leon', 'Leon', 'false'),
  ('01a2aa14-2ca3-7635-86b8-28dc138c0d4f', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Skoda', 'Fabia', 'Fabia', 'Fabia', 'false'),
  ('01a2aa14-2ca3-7649-8c0d-6d47e6693d95', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Skoda', 'Octavia', 'Octavia', 'Octavia', 'false'),
  ('01a2aa14-2ca3-765e-8065-58a27a0a0bdc', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Skoda', 'Superb', 'Superb', 'Superb', 'false'),
  ('01a2aa14-2ca3-767b-ba17-a99e5b2532c8', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Toyota', 'Corolla', 'Corolla', 'Corolla', 'false'),
  ('01a2aa14-2ca3-7690-ad7e-5a4912871b6e', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Toyota', 'RAV4', 'RAV4', 'RAV4', 'false'),
  ('01a2aa14-2ca3-76a4-a833-f34557d75b4a', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Toyota', 'Yaris', 'Yaris', 'Yaris', 'false'),
  ('01a2aa14-2ca3-76bd-9337-31e5a99c141f', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Volkswagen', 'Golf', 'Golf', 'Golf', 'false'),
  ('01a2aa14-2ca3-76d1-957c-cb240f3e69fb', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Volkswagen', 'Passat', 'Passat', 'Passat', 'false'),
  ('01a2aa14-2ca3-76ea-8c58-a2a8fb71e09e', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Volkswagen', 'Polo', 'Polo', 'Polo', 'false'),
  ('01a2aa14-2ca3-7702-889f-c613ec98d6a1', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Volvo', 'V60', 'V60', 'V60', 'false'),
  ('01a2aa14-2ca3-7717-947b-1134ce631974', '1', '1', '2026-12-24 22:02:58.024+00', 'model', 'Volvo', 'XC60', 'XC60', 'XC60', 'false');

delete from drizzle.__drizzle_migrations;
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values
  ('1', '9634f8a77bc476dc2af089639ab9bc8c3b6e452d6aef75b939aa45c6de2debd3', '1797803976879'),
  ('2', 'fb1097d4b7d9207c39bb052b65a1ca89d1dcff721f877897eb11308f3e822b9f', '1797803978817'),
  ('3', 'b33ee7a4e7e24d6fb1f0745a2879da2e2cd449c8f77a97f47c30e1310010aae2', '1797803980782'),
  ('4', 'c1f08a6bd9c4622752aafef5345bdf82e8c472f3ba04079312f51e13c07d0de7', '1797803982782');

delete from exempt_vehicles;
insert into exempt_vehicles (id, version, change_id, changed_at, country, category, notes, information_centre, received_on, ended_on, end_reason) overriding system value values
  ('01a2aa14-2ee9-7231-a0ea-49e574605dd6', '1', '5', '2026-12-14 08:00:00+00', 'DE', 'Military vehicles', NULL, NULL, NULL, NULL, NULL);

delete from file_chunks;
insert into file_chunks (file_id, "position", content, stored_at) overriding system value values
  ('f232b09f-5fb4-4ef4-b1ac-bcb4b5489082', '0', E'\\x636f756e7472792c6964656e74696669636174696f6e5f636f64652c6e616d652c696e73757265725f636f64652c6d74706c5f66726f6d0a42472c3137353037343735322cd09fd18ad180d0b2d0b820d0b7d0b0d181d182d180d0b0d185d0bed0b2d0b0d182d0b5d0bb2c39312c323032302d30312d3031', '2026-12-14 08:00:00+00'),
  ('578740c3-f0f7-45fd-a7b5-dc32d465582a', '0', E'\\x696e73757265725f636f756e7472792c696e73757265725f636f64652c636f756e7472792c6e616d652c6170706f696e7465645f6f6e0a42472c39312c44452c426569737069656c20476d62482c323032312d30332d3031', '2026-12-14 08:00:00+00'),
  ('7b837d07-4e52-495d-be1c-b05718cc47eb', '0', E'\\x65696b2c6e616d652c6c6963656e63655f6e756d6265720a3130333837333539342cd0a1d182d0b0d18020d0bfd180d0b5d0b2d0bed0b7d0b2d0b0d1872c4c2d31', '2026-12-14 08:00:00+00'),
  ('866e9fcd-cfec-47fc-8fda-98230a851eae', '0', E'\\x636f756e7472792c63617465676f72790a44452c4d696c69746172792076656869636c6573', '2026-12-14 08:00:00+00'),
  ('ab2ede8b-2c08-4b5d-ab52-eb62a1b11310', '0', E'\\x696e73757265725f636f64652c66697273742c6c6173742c68616e6465645f6f6e0a39312c3130303030303030312c3130303030303130302c323032362d30312d3035', '2026-12-14 08:00:00+00'),
  ('a3d3eefa-c6f9-4da9-8fde-67555e86a364', '0', E'\\x706c6174652c76696e2c6b696e640a43413030303158582c5a5a5430303030303030303030303030312c636172', '2026-12-14 08:00:00+00'),
  ('f65d53ca-cd79-47ce-92e2-b34455d18064', '0', E'\\x6e756d6265722c696e73757265725f636f64652c76696e2c706c6174652c7374617274735f61742c656e64735f61742c6f776e65725f69645f747970652c6f776e65725f69642c6f776e65725f6e616d652c7072656d69756d0a502d312c39312c5a5a5430303030303030303030303030312c43413030303158582c323032352d30332d30312c323032362d30322d32382c65676e2c373532333136393236332cd090d0bdd0b020d09fd180d0b8d0bcd0b5d180d0bed0b2d0b02c3235302e3030', '2026-12-14 08:00:00+00'),
  ('596eb2ec-3c66-4b19-88d1-06475fe151d0', '0', E'\\x6e756d6265722c706572736f6e5f69645f747970652c706572736f6e5f69642c706c6174652c63617465676f72792c636f6d6d69747465645f6f6e2c66696e616c5f6f6e0a4e2d312c65676e2c373532333136393236332c43413030303158582c7370656564696e672c323032352d30362d30312c323032352d30372d3031', '2026-12-14 08:00:00+00'),
  ('b1539a79-b243-433f-967f-df37d0da70d4', '0', E'\\x65696b2c6e616d652c6c6963656e63655f6e756d6265720a3130333837333539342cd09dd0bed0b220d0bfd180d0b5d0b2d0bed0b7d0b2d0b0d1872c4c2d31', '2026-12-18 08:00:00+00');

delete from files;
insert into files (id, name, size, sha256, stored_at) overriding system value values
  ('f232b09f-5fb4-4ef4-b1ac-bcb4b5489082', 'insurers.csv', '120', 'e52e81685f1c6eb5d6e0e0146a61d374825dbfa92a9df5caa7a10ae809be5b54', '2026-12-14 08:00:00+00'),
  ('578740c3-f0f7-45fd-a7b5-dc32d465582a', 'representatives.csv', '88', '045185b6cc46be4fd953b0ad226cdac67064a51e8bf0d5cf9e2a2944b94649b2', '2026-12-14 08:00:00+00'),
  ('7b837d07-4e52-495d-be1c-b05718cc47eb', 'carriers.csv', '65', 'b7b4e9f148f710c148dcdd4d612c1cd46e07c82732d8dec219f11caa16c81dc7', '2026-12-14 08:00:00+00'),
  ('866e9fcd-cfec-47fc-8fda-98230a851eae', 'exempt-vehicles.csv', '37', '55f846dff9037a6a00c2e8cc53ec01cdaf757a96a316cdd5481fee3a081fea6d', '2026-12-14 08:00:00+00'),
  ('ab2ede8b-2c08-4b5d-ab52-eb62a1b11310', 'sticker-ranges.csv', '67', 'cfa574ff62f0ceeb465b78ece2630e12c079f429d2e768716946733f865523b9', '2026-12-14 08:00:00+00'),
  ('a3d3eefa-c6f9-4da9-8fde-67555e86a364', 'vehicles.csv', '45', '9632416f1aeaae155cb0c8fa45c5876c4fa4fcf9432b7204e74ce519aa994d37', '2026-12-14 08:00:00+00'),
  ('f65d53ca-cd79-47ce-92e2-b34455d18064', 'policies.csv', '193', '48169a77dfe5a96a005dcf1d545ff2a53bf061e5b2a84cf5b6e41f6ec3e23acb', '2026-12-14 08:00:00+00'),
  ('596eb2ec-3c66-4b19-88d1-06475fe151d0', 'offences.csv', '127', '2c7922a509685de0bb701d8a08216fd79891d4b24eaad18f66784a1cef3e6c49', '2026-12-14 08:00:00+00'),
  ('b1539a79-b243-433f-967f-df37d0da70d4', 'carriers.csv', '63', 'b62107843e9c3e07e5d12f0156b78ad86ed9819605f58e125af2aeeb85d42195', '2026-12-18 08:00:00+00');

delete from green_cards;
insert into green_cards (id, version, change_id, changed_at, number, object_id, plate, vin, valid_from, valid_to, issued_at, ground, withdrawal, withdrawn_on) overriding system value values
  ('01a2aa14-30bf-7f17-9777-479b936c2547', '1', '12', '2026-12-14 08:00:00+00', 'BG/91/126000000001/01', '01a2aa14-309d-7ae5-ad15-2cc6b58f589b', NULL, 'ZZT00000000000002', '2026-12-14', '2027-06-30', '2026-12-14 08:00:00+00', NULL, NULL, NULL);

delete from imports;
insert into imports (id, kind, state, options, file_id, letter_id, signature, sender, created_at, layout, counts, plan_digest, problem, submitted_at, reviewer, reviewed_at, return_reason, applied_at, erased_at) overriding system value values
  ('9d645463-28f2-40d3-81b7-c391f3292700', 'insurers', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', 'f232b09f-5fb4-4ef4-b1ac-bcb4b5489082', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "country", "column": "country", "sample": "BG"}, {"text": "identification_code", "column": "identification_code", "sample": "175074752"}, {"text": "name", "column": "name", "sample": "Първи застраховател"}, {"text": "insurer_code", "column": "insurer_code", "sample": "91"}, {"text": "mtpl_from", "column": "mtpl_from", "sample": "2020-01-01"}], "present": ["country", "identification_code", "name", "insurer_code", "mtpl_from"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('fba3630d-9568-47f9-a8f3-7fee7e46e5ce', 'representatives', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', '578740c3-f0f7-45fd-a7b5-dc32d465582a', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "insurer_country", "column": "insurer_country", "sample": "BG"}, {"text": "insurer_code", "column": "insurer_code", "sample": "91"}, {"text": "country", "column": "country", "sample": "DE"}, {"text": "name", "column": "name", "sample": "Beispiel GmbH"}, {"text": "appointed_on", "column": "appointed_on", "sample": "2021-03-01"}], "present": ["insurer_country", "insurer_code", "country", "name", "appointed_on"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('fb9b9f9a-9e45-4101-8585-2e094efac01d', 'carriers', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', '7b837d07-4e52-495d-be1c-b05718cc47eb', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "eik", "column": "eik", "sample": "103873594"}, {"text": "name", "column": "name", "sample": "Стар превозвач"}, {"text": "licence_number", "column": "licence_number", "sample": "L-1"}], "present": ["eik", "name", "licence_number"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('a9c3733d-8818-4f61-a963-192dd5299243', 'exempt-vehicles', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', '866e9fcd-cfec-47fc-8fda-98230a851eae', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "country", "column": "country", "sample": "DE"}, {"text": "category", "column": "category", "sample": "Military vehicles"}], "present": ["country", "category"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('d84c5f29-4c76-48ef-9a17-a02e6262c3e7', 'sticker-ranges', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', 'ab2ede8b-2c08-4b5d-ab52-eb62a1b11310', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "insurer_code", "column": "insurer_code", "sample": "91"}, {"text": "first", "column": "first", "sample": "100000001"}, {"text": "last", "column": "last", "sample": "100000100"}, {"text": "handed_on", "column": "handed_on", "sample": "2026-01-05"}], "present": ["insurer_code", "first", "last", "handed_on"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('6392283e-d76a-415d-9f73-ab674e4a9891', 'vehicles', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', 'a3d3eefa-c6f9-4da9-8fde-67555e86a364', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "plate", "column": "plate", "sample": "CA0001XX"}, {"text": "vin", "column": "vin", "sample": "ZZT00000000000001"}, {"text": "kind", "column": "kind", "sample": "car"}], "present": ["plate", "vin", "kind"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('c9bdba21-cd25-4286-8520-a4569b6d7bfc', 'policies', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', 'f65d53ca-cd79-47ce-92e2-b34455d18064', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "number", "column": "number", "sample": "P-1"}, {"text": "insurer_code", "column": "insurer_code", "sample": "91"}, {"text": "vin", "column": "vin", "sample": "ZZT00000000000001"}, {"text": "plate", "column": "plate", "sample": "CA0001XX"}, {"text": "starts_at", "column": "starts_at", "sample": "2025-03-01"}, {"text": "ends_at", "column": "ends_at", "sample": "2026-02-28"}, {"text": "owner_id_type", "column": "owner_id_type", "sample": "egn"}, {"text": "owner_id", "column": "owner_id", "sample": "7523169263"}, {"text": "owner_name", "column": "owner_name", "sample": "Ана Примерова"}, {"text": "premium", "column": "premium", "sample": "250.00"}], "present": ["number", "insurer_code", "vin", "plate", "starts_at", "ends_at", "owner_id_type", "owner_id", "owner_name", "premium"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('74fed96f-86a5-4cf1-9139-00819e4dd8da', 'offences', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', '596eb2ec-3c66-4b19-88d1-06475fe151d0', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-14 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "number", "column": "number", "sample": "N-1"}, {"text": "person_id_type", "column": "person_id_type", "sample": "egn"}, {"text": "person_id", "column": "person_id", "sample": "7523169263"}, {"text": "plate", "column": "plate", "sample": "CA0001XX"}, {"text": "category", "column": "category", "sample": "speeding"}, {"text": "committed_on", "column": "committed_on", "sample": "2025-06-01"}, {"text": "final_on", "column": "final_on", "sample": "2025-07-01"}], "present": ["number", "person_id_type", "person_id", "plate", "category", "committed_on", "final_on"], "headerRow": 1}', '{"added": 1, "ended": 0, "changed": 0, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-14 08:00:00+00', NULL, NULL, NULL, '2026-12-14 08:00:00+00', NULL),
  ('a93efa4c-6664-4c12-b69d-1b285990f44d', 'carriers', 'applied', '{"fixed": {}, "mapping": {}, "snapshot": false, "unattended": false, "skipRefused": false}', 'b1539a79-b243-433f-967f-df37d0da70d4', NULL, NULL, '{"id": null, "kind": "operator", "name": "operator", "role": "operator", "insurerId": null}', '2026-12-18 08:00:00+00', '{"sheet": null, "sheets": [], "headers": [{"text": "eik", "column": "eik", "sample": "103873594"}, {"text": "name", "column": "name", "sample": "Нов превозвач"}, {"text": "licence_number", "column": "licence_number", "sample": "L-1"}], "present": ["eik", "name", "licence_number"], "headerRow": 1}', '{"added": 0, "ended": 0, "changed": 1, "refused": 0, "repeated": 0, "warnings": 0, "unchanged": 0, "registered": 0}', NULL, NULL, '2026-12-18 08:00:00+00', NULL, NULL, NULL, '2026-12-18 08:00:00+00', NULL);

delete from installation;
insert into installation (single, mode) overriding system value values
  ('true', 'live');

delete from insurers;
insert into insurers (id, version, change_id, changed_at, country, identification_code, name, insurer_code, regime, lei, settlement, postcode, address, address_note, phone, fax, email, website, local_name, local_settlement, local_address, local_phone, local_fax, local_email, ended_on, end_reason) overriding system value values
  ('01a2aa14-2e26-7548-b15f-48da753c973b', '1', '2', '2026-12-14 08:00:00+00', 'BG', '175074752', 'Първи застраховател', '91', 'domestic', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from invitations;
insert into invitations (token_hash, user_id, totp_secret, expires_at) overriding system value values
  ('f86UjtjRMcphaEREeXVV2eXLmsT34YEB5CdsZq-Debc', '01a2aa14-304c-7241-a69e-6a4edf8f3d38', E'\\xd2082f66d77b11066eee905d7d790e53f07cd341b0eba6fe477a7ab7d05716f43c8eea17ed08d595eaaaf29d2eea1761', '2026-12-17 08:00:00+00');

delete from journal_checkpoints;
insert into journal_checkpoints ("position", hash, at, entries, key_id, signature) overriding system value values
  ('11', E'\\x663d8b4344bdc2a8111f3b9375c3126bba64c950d3c0e6de2be9f474b1bfe094', '2026-12-14 08:00:00+00', '1-11', '40f8de677ef6293e', E'\\xcb7d71502374979b3a5f248e638318a08b2b07c29fc9833bf6b2ef5a901949ebee10b13a83d24d59907b612757a08690e91994597b7cad562f563d06a692e109'),
  ('15', E'\\x79330941bba391e41b2e34eff0709eb17aae361e3f39f1b6d580a13281c9dd10', '2026-12-18 08:00:00+00', '12-15', '40f8de677ef6293e', E'\\x4cf77918d1c4a562eee5abc48a3ebed22fd006676863c4b3814650e931c34e917b31cf422098fedc6fc6692f2e09858b8c2499409820cbb8feeea61bf6499c09');

delete from journal_days;
insert into journal_days (day, entries, refusals) overriding system value values
  ('2026-12-14', '11', '0'),
  ('2026-12-18', '4', '0');

delete from journal_entries;
insert into journal_entries (id, at, event, outcome, refusal, door, role, actor_id, insurer_id, records, given, actor_name, address, purpose, condition, answer, persons, salt, commitment, erasure_mark) overriding system value values
  ('1', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:9d645463-28f2-40d3-81b7-c391f3292700}', '[{"table":"imports","fields":[],"records":[{"id":"9d645463-28f2-40d3-81b7-c391f3292700"}]}]', 'operator', NULL, NULL, '{"kind":"insurers","fileName":"insurers.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\x5c5d4609d1d3445a8efddc03e9605370', E'\\x6ea898726e5786dc28b7e30a29fe7b465a5c972003ac6f18fcb2dc6bcde97855', NULL),
  ('2', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:fba3630d-9568-47f9-a8f3-7fee7e46e5ce}', '[{"table":"imports","fields":[],"records":[{"id":"fba3630d-9568-47f9-a8f3-7fee7e46e5ce"}]}]', 'operator', NULL, NULL, '{"kind":"representatives","fileName":"representatives.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\xce139b6cb4fd9c194cccd3ec5091f910', E'\\xa473a381210a793560610c10dbb3069405da3c50f2979e6ffb9b08ed12cc9bff', NULL),
  ('3', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:fb9b9f9a-9e45-4101-8585-2e094efac01d}', '[{"table":"imports","fields":[],"records":[{"id":"fb9b9f9a-9e45-4101-8585-2e094efac01d"}]}]', 'operator', NULL, NULL, '{"kind":"carriers","fileName":"carriers.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\xf15e902a9384c7a850d9a153385c7e30', E'\\xa9f9a689b8e35d3ab3dc43f190dda34c7eca2a8bd7bc8c03bfb3d4ddc50a55a7', NULL),
  ('4', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:a9c3733d-8818-4f61-a963-192dd5299243}', '[{"table":"imports","fields":[],"records":[{"id":"a9c3733d-8818-4f61-a963-192dd5299243"}]}]', 'operator', NULL, NULL, '{"kind":"exempt-vehicles","fileName":"exempt-vehicles.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\x770b6a14f399e4700267793a8b077969', E'\\x4325c9a236854e5ed0183cf8a3dafe7b40802a9bb24ebe39a4dea64c8e212fac', NULL),
  ('5', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:d84c5f29-4c76-48ef-9a17-a02e6262c3e7}', '[{"table":"imports","fields":[],"records":[{"id":"d84c5f29-4c76-48ef-9a17-a02e6262c3e7"}]}]', 'operator', NULL, NULL, '{"kind":"sticker-ranges","fileName":"sticker-ranges.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\xccccd6b5cd33141283f59f748f35d0e6', E'\\x8f6a9a73cf7601c83d94477f86f8a9357c067473c022d994fc4d5d9790aa952c', NULL),
  ('6', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:6392283e-d76a-415d-9f73-ab674e4a9891}', '[{"table":"imports","fields":[],"records":[{"id":"6392283e-d76a-415d-9f73-ab674e4a9891"}]}]', 'operator', NULL, NULL, '{"kind":"vehicles","fileName":"vehicles.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\x83a7905e4b6a14c47f89bd549a926401', E'\\x8f8372d8663f7a0871d46310a5193834f2b5e7c479849fbb3d61cc5f0bd2329e', NULL),
  ('7', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:c9bdba21-cd25-4286-8520-a4569b6d7bfc}', '[{"table":"imports","fields":[],"records":[{"id":"c9bdba21-cd25-4286-8520-a4569b6d7bfc"}]}]', 'operator', NULL, NULL, '{"kind":"policies","fileName":"policies.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\x9402b0652b85c0a2693663cf7e2010c1', E'\\x97a22adc5effeec197748779c71e795e3f76b472142b00dacb4a1592be208e0c', NULL),
  ('8', '2026-12-14 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:74fed96f-86a5-4cf1-9139-00819e4dd8da}', '[{"table":"imports","fields":[],"records":[{"id":"74fed96f-86a5-4cf1-9139-00819e4dd8da"}]}]', 'operator', NULL, NULL, '{"kind":"offences","fileName":"offences.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\x75750e5b2f556dd1800735418ff31b12', E'\\xbab5afcc7f55b007945153853036d5d40a43012298d1881109379b6ad2a5bf59', NULL),
  ('9', '2026-12-14 08:00:00+00', 'invite-user', 'done', NULL, 'command', 'operator', NULL, NULL, '{users:01a2aa14-304c-7241-a69e-6a4edf8f3d38}', '[{"table":"users","fields":[],"records":[{"id":"01a2aa14-304c-7241-a69e-6a4edf8f3d38","version":1}]}]', 'operator', NULL, NULL, '{"email":"registrar@example.test","role":"registrar"}', NULL, '{}', E'\\xeb98e3b22cb80e75944b004a53aeeb13', E'\\xed841dc47e9b0b971c6d65969cfce62af6849f53cf507eff722c36673cb937ee', NULL),
  ('10', '2026-12-14 08:00:00+00', 'issue-key', 'done', NULL, 'command', 'operator', NULL, NULL, '{clients:01a2aa14-3066-750e-be94-0ceacdb2222d}', '[{"table":"clients","fields":[],"records":[{"id":"01a2aa14-3066-750e-be94-0ceacdb2222d","version":1}]}]', 'operator', NULL, NULL, '{"name":"Sales","role":"insurer","insurerCode":"91"}', NULL, '{}', E'\\x4fde9066c15e776c8e7bc710fc103ea0', E'\\x258a2552d950376938f2f5c078e8cf69feedaae5133f8ca78eda339f0aa90827', NULL),
  ('11', '2026-12-14 08:00:00+00', 'issue-policy', 'done', NULL, 'api', 'insurer', '01a2aa14-3066-750e-be94-0ceacdb2222d', '01a2aa14-2e26-7548-b15f-48da753c973b', '{policies:01a2aa14-309f-74ff-92fa-226febe1b787,policy_objects:01a2aa14-309d-7ae5-ad15-2cc6b58f589b,policy_parties:01a2aa14-30bb-75d3-a4eb-923308e18f71,policy_parties:01a2aa14-30bb-7791-8bca-09a9cddf2589,stickers:01a2aa14-30bd-7a00-b9c0-a67e3a3afe62,green_cards:01a2aa14-30bf-7f17-9777-479b936c2547}', '[{"table":"policies","fields":["id","version","changeId","changedAt","insurerId","number","origin","kind","concludedAt","startsAt","endsAt","annulledAt","terminatedAt","recordType","amendedAt","terminationReason","instalments","homeCountry","carrierId","carrierType","carrierAddress","premiumType","insuredVehicles","insuredSeats","accidentPremium","accidentCurrency"],"records":[{"id":"01a2aa14-309f-74ff-92fa-226febe1b787","version":1}]},{"table":"policy_objects","fields":["id","version","changeId","changedAt","policyId","vin","plate","vehicleKey","isLiability","cover","premium","currency","position","type","source","lookupId","unverified","details","secondPremium","thirdPremium","coefficient","bonusMalusClass","terminatedAt"],"records":[{"id":"01a2aa14-309d-7ae5-ad15-2cc6b58f589b","version":1}]},{"table":"policy_parties","fields":["id","version","changeId","changedAt","policyId","objectId","role","idType","identifier","name","address","isFromMvr","since","until","isRemoved"],"records":[{"id":"01a2aa14-30bb-75d3-a4eb-923308e18f71","version":1},{"id":"01a2aa14-30bb-7791-8bca-09a9cddf2589","version":1}]},{"table":"stickers","fields":["id","version","changeId","changedAt","number","rangeId","objectId","validUntil","issuedAt","ground","issueReason","withdrawal","withdrawnAt","reason","handedOn"],"records":[{"id":"01a2aa14-30bd-7a00-b9c0-a67e3a3afe62","version":1}]},{"table":"green_cards","fields":["id","version","changeId","changedAt","number","objectId","plate","vin","validFrom","validTo","issuedAt","ground","withdrawal","withdrawnOn"],"records":[{"id":"01a2aa14-30bf-7f17-9777-479b936c2547","version":1}]}]', 'Sales', '192.0.2.1', NULL, '{"kind":"1","objects":1}', NULL, '{eik:990000910}', E'\\xeb32401922123406d1fad4dc376e9666', E'\\xb097832c0a22d05332018c2207566a7c8d47d2d7df0315213d804bdc2ff09252', NULL),
  ('12', '2026-12-18 08:00:00+00', 'import-file', 'done', NULL, 'command', 'operator', NULL, NULL, '{imports:a93efa4c-6664-4c12-b69d-1b285990f44d}', '[{"table":"imports","fields":[],"records":[{"id":"a93efa4c-6664-4c12-b69d-1b285990f44d"}]}]', 'operator', NULL, NULL, '{"kind":"carriers","fileName":"carriers.csv","options":{"snapshot":false,"skipRefused":false,"unattended":false,"mapping":{},"fixed":{}},"dryRun":false}', NULL, '{}', E'\\x2d6d3cfd89d700de7bcad9225e514358', E'\\x0dcd5e37326dc38fe810254e48c435207aef00a179effa26d8f54cef87ece36e', NULL),
  ('13', '2026-12-18 08:00:00+00', 'report-claim', 'done', NULL, 'api', 'insurer', '01a2aa14-3066-750e-be94-0ceacdb2222d', '01a2aa14-2e26-7548-b15f-48da753c973b', '{claims:01a2aa14-31d2-7513-bbb9-7a744879b1dd,claims:01a2aa14-31d2-7513-bbb9-7a744879b1dd}', '[{"table":"claims","fields":[],"records":[{"id":"01a2aa14-31d2-7513-bbb9-7a744879b1dd","version":1}]},{"table":"claims","fields":["id","version","insurerId","number","registeredAt","claimType","damageKind","recourse","totalLoss","policyNumber","vin","plate","hostCountry","damagedObject","eventDate","eventCountry","eventSettlement","eventType","filedOn","courtAmount","courtCurrency","basis","protocolNumber","dueOn","reportedOn","reserve","currency"],"records":[{"id":"01a2aa14-31d2-7513-bbb9-7a744879b1dd","version":1}]}]', 'Sales', '192.0.2.1', NULL, '{"number":"C-1","policyNumber":"BG/91/126000000001","eventDate":"2026-12-16","filedOn":"2026-12-17","reserve":"1500.00"}', NULL, '{}', E'\\xd4f242b63e7d9b49cc481630274f8988', E'\\x500c41edfe79bcc72ce5e63224405c6c2472445d366748f9847d9f345f1a2185', NULL),
  ('14', '2026-12-18 08:00:00+00', 'add-movement', 'done', NULL, 'api', 'insurer', '01a2aa14-3066-750e-be94-0ceacdb2222d', '01a2aa14-2e26-7548-b15f-48da753c973b', '{claim_movements:01a2aa14-3251-70e2-bb4a-92adae62b9d2,claims:01a2aa14-31d2-7513-bbb9-7a744879b1dd,claim_movements:01a2aa14-3251-70e2-bb4a-92adae62b9d2}', '[{"table":"claim_movements","fields":[],"records":[{"id":"01a2aa14-3251-70e2-bb4a-92adae62b9d2","version":1}]},{"table":"claims","fields":["id","version","insurerId","number","registeredAt","claimType","damageKind","recourse","totalLoss","policyNumber","vin","plate","hostCountry","damagedObject","eventDate","eventCountry","eventSettlement","eventType","filedOn","courtAmount","courtCurrency","basis","protocolNumber","dueOn","reportedOn","reserve","currency"],"records":[{"id":"01a2aa14-31d2-7513-bbb9-7a744879b1dd","version":1}]},{"table":"claim_movements","fields":["id","version","reference","date","reserveChange","payment","currency","paidAt","expenseReserveChange","expenseReserveOn","expensePayment","expensePaidOn","expenseCurrency","refusedOn","reopenedOn","dueOn","reportedOn"],"records":[{"id":"01a2aa14-3251-70e2-bb4a-92adae62b9d2","version":1}]}]', 'Sales', '192.0.2.1', NULL, '{"reference":"1","date":"2026-12-18","reserveChange":"-1500.00","payment":"1420.00","id":"01a2aa14-31d2-7513-bbb9-7a744879b1dd"}', NULL, '{}', E'\\x56316f94e5836bb3922e95aafbd7347f', E'\\x7a87d290ff9bf22404a8c6d27b386abf04b65dbd76d2b5fb6f279ca5c27d086b', NULL),
  ('15', '2026-12-18 08:00:00+00', 'check-cover', 'done', NULL, 'screen', 'public', NULL, NULL, '{policy_objects:01a2aa14-309d-7ae5-ad15-2cc6b58f589b}', '[{"table":"policy_objects","fields":["cover"],"records":[{"id":"01a2aa14-309d-7ae5-ad15-2cc6b58f589b","version":1}]}]', '', '192.0.2.1', NULL, '{"vin":"ZZT00000000000002"}', '{"insured":true,"insurer":"Първи застраховател","startsAt":"2026-12-14T08:00:00.000Z","endsAt":"2027-12-14T08:00:00.000Z","deregisteredUninsured":false}', '{}', E'\\xb22b007f2ce4ab48a617b0f610c6e2f6', E'\\x6e8a2e881289158a06402c82d8ce90871ca56341a1c656c50f77b91d4e1eb5e7', NULL);

delete from journal_seals;
insert into journal_seals ("position", entry_id, hash) overriding system value values
  ('1', '1', E'\\xf4394565746eadf5ea02c508c5af56e218af30841440ff14fe4319d709998484'),
  ('2', '2', E'\\x7b4ffb995958dfdc461bbddf608534f3a0bab32687b6c531b68eb1416d593649'),
  ('3', '3', E'\\x0d73b19611390001ba4a6b69529560665c182d8d87ac16adfb16d7baac7c4b06'),
  ('4', '4', E'\\x029b686f42fb0ebd028cb40a2e001b1727bba6f89199754daa17278bf301388c'),
  ('5', '5', E'\\xe3faca9ae0745c65cc8026c2b287f81e9aef9032be4a394deb6d45a0f755bbb2'),
  ('6', '6', E'\\x7900621de08e59a3b3e76c099af114b5ac221f48952b79f94db7e13c3bf6a38c'),
  ('7', '7', E'\\x64003093241bd44a91f206cd22b8498292bcc1a6d54f7d5f489e596ebe74f1e7'),
  ('8', '8', E'\\xd1fe684428454c4ee605c5e7485e565fb590f5c47601f15dc03e18ee9ecae93c'),
  ('9', '9', E'\\x5bce2256841e0163b64a8ba09db97df85586dd37aa79103313e891be75f8a9e6'),
  ('10', '10', E'\\xef8088fb53cbfbcbd6d8af4e0f8553d8fe092530719352ee8b0f4568c8f376a8'),
  ('11', '11', E'\\x663d8b4344bdc2a8111f3b9375c3126bba64c950d3c0e6de2be9f474b1bfe094'),
  ('12', '12', E'\\x8c714f603a5e461c08304cd714f553bbdb8416579ca289222f235e6f267dd7aa'),
  ('13', '13', E'\\xffdd09fae00c119ebcb2d576ea9b58732539a2909eb27fd8156f99ef1fa1db5a'),
  ('14', '14', E'\\xc4b686b9d7c31a6ee0af0d79504a785c787e890b93b7597bc307e29b905c9e8d'),
  ('15', '15', E'\\x79330941bba391e41b2e34eff0709eb17aae361e3f39f1b6d580a13281c9dd10');

delete from licences;
insert into licences (id, version, change_id, changed_at, insurer_id, line, host_country, host_regime, valid_from, valid_to, decision_number, host_name, host_address, host_phone, host_fax, host_email) overriding system value values
  ('01a2aa14-2e2b-7933-b97b-00bfa0e4c78e', '1', '2', '2026-12-14 08:00:00+00', '01a2aa14-2e26-7548-b15f-48da753c973b', 'mtpl', 'BG', NULL, '2020-01-01', NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from offences;
insert into offences (id, version, change_id, changed_at, number, person_id_type, person_id, plate, category, committed_on, final_on, revoked_on) overriding system value values
  ('01a2aa14-303b-7f1b-bcc4-e221308cb90f', '1', '9', '2026-12-14 08:00:00+00', 'N-1', 'egn', '7523169263', 'CA0001XX', 'speeding', '2025-06-01', '2025-07-01', NULL);

delete from policies;
insert into policies (id, version, change_id, changed_at, insurer_id, number, origin, kind, concluded_at, starts_at, ends_at, annulled_at, terminated_at, record_type, amended_at, termination_reason, instalments, home_country, carrier_id, carrier_type, carrier_address, premium_type, insured_vehicles, insured_seats, accident_premium, accident_currency) overriding system value values
  ('01a2aa14-2ff7-7d44-820d-5d013d81abff', '1', '8', '2026-12-14 08:00:00+00', '01a2aa14-2e26-7548-b15f-48da753c973b', 'P-1', 'past', '1', NULL, '2025-02-28 22:00:00+00', '2026-02-28 22:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
  ('01a2aa14-309f-74ff-92fa-226febe1b787', '1', '12', '2026-12-14 08:00:00+00', '01a2aa14-2e26-7548-b15f-48da753c973b', 'BG/91/126000000001', 'issued', '1', '2026-12-14 08:00:00+00', '2026-12-14 08:00:00+00', '2027-12-14 08:00:00+00', NULL, NULL, 'new', NULL, NULL, '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from policy_objects;
insert into policy_objects (id, version, change_id, changed_at, policy_id, vin, plate, is_liability, cover, premium, currency, "position", type, source, lookup_id, unverified, details, second_premium, third_premium, coefficient, bonus_malus_class, terminated_at) overriding system value values
  ('01a2aa14-2ff9-7d85-a697-21a66fcb66d6', '1', '8', '2026-12-14 08:00:00+00', '01a2aa14-2ff7-7d44-820d-5d013d81abff', 'ZZT00000000000001', 'CA0001XX', 'true', '["2025-02-28 22:00:00+00","2026-02-28 22:00:00+00")', '250.00', 'BGN', NULL, NULL, NULL, NULL, 'false', NULL, NULL, NULL, NULL, NULL, NULL),
  ('01a2aa14-309d-7ae5-ad15-2cc6b58f589b', '1', '12', '2026-12-14 08:00:00+00', '01a2aa14-309f-74ff-92fa-226febe1b787', 'ZZT00000000000002', NULL, 'true', '["2026-12-14 08:00:00+00","2027-12-14 08:00:00+00")', '300.00', 'EUR', '0', 'unregistered', 'insurer', NULL, 'false', '{"fuel": "petrol", "kind": "car", "make": "Opel", "massG": null, "model": "Astra", "seats": 5, "colour": "white", "massF1": null, "massF3": null, "powerKw": 74, "engineCc": 1400, "makeDescription": null, "modelDescription": null, "registrationKind": null, "firstRegisteredOn": null, "registrationValidTo": null}', NULL, NULL, '1.00', NULL, NULL);

delete from policy_parties;
insert into policy_parties (id, version, change_id, changed_at, policy_id, object_id, role, id_type, identifier, name, address, is_from_mvr, since, until, is_removed) overriding system value values
  ('01a2aa14-2fff-7277-a6eb-5559ba6e5eb1', '1', '8', '2026-12-14 08:00:00+00', '01a2aa14-2ff7-7d44-820d-5d013d81abff', '01a2aa14-2ff9-7d85-a697-21a66fcb66d6', 'owner', 'egn', '7523169263', 'Ана Примерова', NULL, 'false', NULL, NULL, 'false'),
  ('01a2aa14-30bb-75d3-a4eb-923308e18f71', '1', '12', '2026-12-14 08:00:00+00', '01a2aa14-309f-74ff-92fa-226febe1b787', NULL, 'policyholder', 'eik', '990000910', 'Пример ЕООД', '{"line": "ул. Примерна 1", "note": null, "country": "BG", "postcode": "1000", "province": "София (столица)", "settlement": "68134", "municipality": "Столична", "settlementName": "София"}', 'false', NULL, NULL, 'false'),
  ('01a2aa14-30bb-7791-8bca-09a9cddf2589', '1', '12', '2026-12-14 08:00:00+00', '01a2aa14-309f-74ff-92fa-226febe1b787', '01a2aa14-309d-7ae5-ad15-2cc6b58f589b', 'owner', 'eik', '990000910', 'Пример ЕООД', '{"line": "ул. Примерна 1", "note": null, "country": "BG", "postcode": "1000", "province": "София (столица)", "settlement": "68134", "municipality": "Столична", "settlementName": "София"}', 'false', NULL, NULL, 'false');

delete from rate_limits;
insert into rate_limits (key, used, resets_at) overriding system value values
  ('MG3lYcu_RPDfNbzWwkNEBgAwdEFDMzHu7-glsuAoW_8', '1', '2026-12-14 08:01:00+00'),
  ('S7DhzCbqcWPno-QFRiwbMvA4kRnKUVPfhjrkzt-IZVM', '1', '2026-12-18 08:01:00+00'),
  ('N3sbiuPTmgzhSFIDuWhiRNVDxki2fM9DA1-b48IbcMo', '0', '2026-12-18 09:00:00+00');

delete from record_versions;
insert into record_versions (table_name, record_id, version, changed_at, superseded_at, data) overriding system value values
  ('carriers', '01a2aa14-2e96-75d7-953b-35d7c7699985', '1', '2026-12-14 08:00:00+00', '2026-12-18 08:00:00+00', '{"id": "01a2aa14-2e96-75d7-953b-35d7c7699985", "eik": "103873594", "name": "Стар превозвач", "address": null, "version": 1, "ended_on": null, "postcode": null, "valid_to": null, "change_id": 4, "changed_at": "2026-12-14T08:00:00+00:00", "end_reason": null, "settlement": null, "valid_from": null, "address_note": null, "licence_kind": null, "licence_number": "L-1"}');

delete from reference_edition;
insert into reference_edition (edition) overriding system value values
  ('b7251a95-5903-4251-ad7a-f28891c3f56b');

delete from representatives;
insert into representatives (id, version, change_id, changed_at, insurer_id, insurer_country, insurer_name, country, name, appointed_on, code, settlement, postcode, city, address, phone, fax, email, reported_on, due_on, ended_on, end_reason) overriding system value values
  ('01a2aa14-2e5f-7bd3-a6d8-ee66f73a9638', '1', '3', '2026-12-14 08:00:00+00', '01a2aa14-2e26-7548-b15f-48da753c973b', 'BG', 'Първи застраховател', 'DE', 'Beispiel GmbH', '2021-03-01', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

delete from sticker_ranges;
insert into sticker_ranges (id, version, change_id, changed_at, insurer_id, first, last, handed_on) overriding system value values
  ('01a2aa14-2f16-7554-8763-104ead5bad1a', '1', '6', '2026-12-14 08:00:00+00', '01a2aa14-2e26-7548-b15f-48da753c973b', '100000001', '100000100', '2026-01-05');

delete from stickers;
insert into stickers (id, version, change_id, changed_at, number, range_id, object_id, valid_until, issued_at, ground, issue_reason, withdrawal, withdrawn_at, reason) overriding system value values
  ('01a2aa14-30bd-7a00-b9c0-a67e3a3afe62', '1', '12', '2026-12-14 08:00:00+00', '100000001', '01a2aa14-2f16-7554-8763-104ead5bad1a', '01a2aa14-309d-7ae5-ad15-2cc6b58f589b', '2027-06-30', '2026-12-14 08:00:00+00', NULL, NULL, NULL, NULL, NULL);

delete from users;
insert into users (id, version, change_id, changed_at, email, full_name, role, insurer_id, disabled) overriding system value values
  ('01a2aa14-304c-7241-a69e-6a4edf8f3d38', '1', '10', '2026-12-14 08:00:00+00', 'registrar@example.test', NULL, 'registrar', NULL, 'false');

delete from vehicles;
insert into vehicles (id, version, change_id, changed_at, vehicle_key, plate, plate_passed, previous_plate, vin, kind, engine_cc, power_kw, seats, mass_f1, mass_f3, mass_g, fuel, colour, region, stopped, deregistered_uninsured, "group", ended_on, end_reason) overriding system value values
  ('01a2aa14-2f53-7dd7-b45f-e98c5e85eee0', '1', '7', '2026-12-14 08:00:00+00', 'ZZT00000000000001', 'CA0001XX', 'false', NULL, 'ZZT00000000000001', 'car', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'false', 'false', NULL, NULL, NULL);

delete from tallies;
insert into tallies (table_name, sort, count) overriding system value values
  ('stickers', '{"range_id": "01a2aa14-2f16-7554-8763-104ead5bad1a", "withdrawal": null}', '1');

select setval('drizzle.__drizzle_migrations_id_seq', 4);
select setval('public.changes_id_seq', 15);
select setval('public.claim_movements_serial_seq', 1);
select setval('public.journal_entries_id_seq', 15);

reset session_replication_role;
