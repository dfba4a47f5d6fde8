CREATE SEQUENCE "public"."uninsured_notice_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "credentials" (
	"user_id" uuid PRIMARY KEY NOT NULL,
	"password_hash" text NOT NULL,
	"totp_secret" "bytea",
	"last_totp_step" integer DEFAULT 0 NOT NULL,
	"recovery_hashes" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invitations" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"user_id" uuid,
	"totp_secret" "bytea" NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "invitations_user_unique" UNIQUE NULLS NOT DISTINCT("user_id")
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"token_hash" text NOT NULL,
	"user_id" uuid NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL,
	"last_used_at" timestamp (3) with time zone NOT NULL,
	"address" text,
	CONSTRAINT "sessions_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "claims_histories" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"insurer_id" uuid,
	"facts" jsonb NOT NULL,
	CONSTRAINT "claims_histories_code_unique" UNIQUE("code")
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "client_keys" (
	"key_hash" text PRIMARY KEY NOT NULL,
	"client_id" uuid NOT NULL,
	"certificate_sha256" text,
	"expires_at" timestamp (3) with time zone,
	"last_used_at" timestamp (3) with time zone
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "file_chunks" (
	"file_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"content" "bytea" NOT NULL,
	"stored_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "file_chunks_file_id_position_pk" PRIMARY KEY("file_id","position")
);
--> statement-breakpoint
CREATE TABLE "files" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"size" bigint NOT NULL,
	"sha256" text NOT NULL,
	"stored_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "record_versions" (
	"table_name" text NOT NULL,
	"record_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"changed_at" timestamp (3) with time zone NOT NULL,
	"superseded_at" timestamp (3) with time zone NOT NULL,
	"data" jsonb NOT NULL,
	CONSTRAINT "record_versions_table_name_record_id_version_pk" PRIMARY KEY("table_name","record_id","version")
);
--> statement-breakpoint
CREATE TABLE "first_answers" (
	"client_id" uuid NOT NULL,
	"key" text NOT NULL,
	"request" text NOT NULL,
	"answer" text NOT NULL,
	"disclosure" jsonb NOT NULL,
	"answered_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "first_answers_client_id_key_pk" PRIMARY KEY("client_id","key")
);
--> statement-breakpoint
CREATE TABLE "import_mappings" (
	"sender" text NOT NULL,
	"kind" text NOT NULL,
	"mapping" jsonb NOT NULL,
	CONSTRAINT "import_mappings_sender_kind_pk" PRIMARY KEY("sender","kind")
);
--> statement-breakpoint
CREATE TABLE "import_problems" (
	"import_id" uuid NOT NULL,
	"row" integer NOT NULL,
	"column" text,
	"severity" text NOT NULL,
	"code" text NOT NULL,
	"params" jsonb,
	"in_file" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "import_progress" (
	"import_id" uuid PRIMARY KEY NOT NULL,
	"share" real NOT NULL
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "installation" (
	"single" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"mode" text NOT NULL,
	CONSTRAINT "installation_single" CHECK ("installation"."single")
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "itemised_identifiers" (
	"insurer_id" uuid NOT NULL,
	"level" text NOT NULL,
	"identifier" text NOT NULL,
	"record_id" uuid NOT NULL,
	CONSTRAINT "itemised_identifiers_identifier_level_insurer_id_pk" PRIMARY KEY("identifier","level","insurer_id")
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "journal_checkpoints" (
	"position" bigint PRIMARY KEY NOT NULL,
	"hash" "bytea" NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"entries" text NOT NULL,
	"key_id" text NOT NULL,
	"signature" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "journal_days" (
	"day" date PRIMARY KEY NOT NULL,
	"entries" bigint NOT NULL,
	"refusals" bigint NOT NULL
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "journal_seals" (
	"position" bigint PRIMARY KEY NOT NULL,
	"entry_id" bigint NOT NULL,
	"hash" "bytea" NOT NULL,
	CONSTRAINT "journal_seals_entryId_unique" UNIQUE("entry_id")
);
--> statement-breakpoint
CREATE TABLE "journal_stamps" (
	"position" bigint PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"authority" text NOT NULL,
	"response" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "journal_unsealed" (
	"entry_id" bigint PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "market_reports" (
	"report_id" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "mvr_link" (
	"single" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"answered_at" timestamp (3) with time zone,
	"failing_since" timestamp (3) with time zone,
	"failed_at" timestamp (3) with time zone,
	"failure" text,
	CONSTRAINT "mvr_link_single" CHECK ("mvr_link"."single")
);
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "offence_feed" (
	"single" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"position" bigint DEFAULT 0 NOT NULL,
	"caught_up_at" timestamp (3) with time zone,
	"failed_at" timestamp (3) with time zone,
	"failure" text,
	CONSTRAINT "offence_feed_single" CHECK ("offence_feed"."single")
);
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "refused_offences" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"position" bigint NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"number" text,
	"problems" jsonb NOT NULL,
	CONSTRAINT "refused_offences_position_unique" UNIQUE("position")
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "rate_limits" (
	"key" text PRIMARY KEY NOT NULL,
	"used" integer NOT NULL,
	"resets_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "erased_income" (
	"insurer_id" uuid NOT NULL,
	"year" integer NOT NULL,
	"currency" text NOT NULL,
	"amount" numeric(14, 2) NOT NULL,
	"is_expense" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "erased_policies" (
	"digest" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "erased_reports" (
	"insurer_id" uuid,
	"reported_on" date NOT NULL,
	"is_claim" boolean NOT NULL,
	"delay" integer,
	"reports" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "erasure_traces" (
	"kind" text NOT NULL,
	"word" text NOT NULL,
	CONSTRAINT "erasure_traces_word_kind_pk" PRIMARY KEY("word","kind")
);
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "retention_items" (
	"run_id" uuid NOT NULL,
	"category" text NOT NULL,
	"record_id" text NOT NULL,
	"follows" boolean DEFAULT false NOT NULL,
	CONSTRAINT "retention_items_run_id_category_record_id_pk" PRIMARY KEY("run_id","category","record_id")
);
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "retention_runs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"state" text NOT NULL,
	"reported_at" timestamp (3) with time zone NOT NULL,
	"approver" text,
	"approved_at" timestamp (3) with time zone,
	"finished_at" timestamp (3) with time zone,
	CONSTRAINT "run_is_approved" CHECK (("retention_runs"."state" in ('approved', 'done')) = ("retention_runs"."approver" is not null))
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "reference_edition" (
	"edition" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "settings" (
	"id" uuid PRIMARY KEY DEFAULT ordered_id() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" bigint DEFAULT current_change() NOT NULL,
	"changed_at" timestamp (3) with time zone DEFAULT current_change_time() NOT NULL,
	"name" text NOT NULL,
	"value" jsonb NOT NULL,
	CONSTRAINT "settings_name_unique" UNIQUE("name")
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
CREATE TABLE "tallies" (
	"table_name" text NOT NULL,
	"sort" jsonb NOT NULL,
	"count" bigint NOT NULL
);
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
ALTER TABLE "accident_protocols" ADD CONSTRAINT "accident_protocols_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "users" ADD CONSTRAINT "users_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "annual_figures" ADD CONSTRAINT "annual_figures_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "certifications" ADD CONSTRAINT "certifications_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims_histories" ADD CONSTRAINT "claims_histories_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claim_movements" ADD CONSTRAINT "claim_movements_claim_id_claims_id_fk" FOREIGN KEY ("claim_id") REFERENCES "public"."claims"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims" ADD CONSTRAINT "claims_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims" ADD CONSTRAINT "claims_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "client_keys" ADD CONSTRAINT "client_keys_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "clients" ADD CONSTRAINT "clients_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "green_cards" ADD CONSTRAINT "green_cards_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "changes" ADD CONSTRAINT "changes_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "first_answers" ADD CONSTRAINT "first_answers_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "imports" ADD CONSTRAINT "imports_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "imports" ADD CONSTRAINT "imports_letter_id_files_id_fk" FOREIGN KEY ("letter_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "injured_inquiries" ADD CONSTRAINT "injured_inquiries_request_id_injured_requests_id_fk" FOREIGN KEY ("request_id") REFERENCES "public"."injured_requests"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "licences" ADD CONSTRAINT "licences_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "licensing_notices" ADD CONSTRAINT "licensing_notices_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "licensing_notices" ADD CONSTRAINT "licensing_notices_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "itemised_calls" ADD CONSTRAINT "itemised_calls_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "itemised_calls" ADD CONSTRAINT "itemised_calls_ceding_insurer_id_insurers_id_fk" FOREIGN KEY ("ceding_insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "itemised_calls" ADD CONSTRAINT "itemised_calls_answered_by_itemised_reports_id_fk" FOREIGN KEY ("answered_by") REFERENCES "public"."itemised_reports"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "itemised_reports" ADD CONSTRAINT "itemised_reports_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "itemised_reports" ADD CONSTRAINT "itemised_reports_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "market_reports" ADD CONSTRAINT "market_reports_report_id_itemised_reports_id_fk" FOREIGN KEY ("report_id") REFERENCES "public"."itemised_reports"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "market_shares" ADD CONSTRAINT "market_shares_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outgoing_messages" ADD CONSTRAINT "outgoing_messages_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "vehicle_lookups" ADD CONSTRAINT "vehicle_lookups_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "abroad_filings" ADD CONSTRAINT "abroad_filings_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policies_abroad" ADD CONSTRAINT "policies_abroad_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policies" ADD CONSTRAINT "policies_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policies" ADD CONSTRAINT "policies_carrier_id_carriers_id_fk" FOREIGN KEY ("carrier_id") REFERENCES "public"."carriers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_objects" ADD CONSTRAINT "policy_objects_policy_id_policies_id_fk" FOREIGN KEY ("policy_id") REFERENCES "public"."policies"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_objects" ADD CONSTRAINT "policy_objects_lookup_id_vehicle_lookups_id_fk" FOREIGN KEY ("lookup_id") REFERENCES "public"."vehicle_lookups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_parties" ADD CONSTRAINT "policy_parties_policy_id_policies_id_fk" FOREIGN KEY ("policy_id") REFERENCES "public"."policies"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_parties" ADD CONSTRAINT "policy_parties_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "premium_corrections" ADD CONSTRAINT "premium_corrections_policy_id_policies_id_fk" FOREIGN KEY ("policy_id") REFERENCES "public"."policies"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "premium_corrections" ADD CONSTRAINT "premium_corrections_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "representatives" ADD CONSTRAINT "representatives_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "carried_classes" ADD CONSTRAINT "carried_classes_scale_id_scales_id_fk" FOREIGN KEY ("scale_id") REFERENCES "public"."scales"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "erased_claims" ADD CONSTRAINT "erased_claims_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "erased_income" ADD CONSTRAINT "erased_income_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "erased_reports" ADD CONSTRAINT "erased_reports_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "retention_items" ADD CONSTRAINT "retention_items_run_id_retention_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."retention_runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "retention_lines" ADD CONSTRAINT "retention_lines_run_id_retention_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."retention_runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sticker_ranges" ADD CONSTRAINT "sticker_ranges_insurer_id_insurers_id_fk" FOREIGN KEY ("insurer_id") REFERENCES "public"."insurers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "stickers" ADD CONSTRAINT "stickers_range_id_sticker_ranges_id_fk" FOREIGN KEY ("range_id") REFERENCES "public"."sticker_ranges"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "stickers" ADD CONSTRAINT "stickers_object_id_policy_objects_id_fk" FOREIGN KEY ("object_id") REFERENCES "public"."policy_objects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "vehicle_plates" ADD CONSTRAINT "vehicle_plates_vehicle_id_vehicles_id_fk" FOREIGN KEY ("vehicle_id") REFERENCES "public"."vehicles"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "accident_protocols_event_date_id_index" ON "accident_protocols" USING btree ("event_date","id");--> statement-breakpoint
CREATE INDEX "accident_protocols_insurer_id_event_date_id_index" ON "accident_protocols" USING btree ("insurer_id","event_date","id");--> statement-breakpoint
CREATE INDEX "accident_protocols_other_origins" ON "accident_protocols" USING btree ("origin","event_date","id") WHERE "accident_protocols"."origin" <> 'Z';--> statement-breakpoint
CREATE INDEX "accident_protocols_pair_event_date_index" ON "accident_protocols" USING btree ("pair","event_date");--> statement-breakpoint
CREATE INDEX "accident_protocols_a_plate_index" ON "accident_protocols" USING btree ("a_plate");--> statement-breakpoint
CREATE INDEX "accident_protocols_b_plate_index" ON "accident_protocols" USING btree ("b_plate");--> statement-breakpoint
CREATE INDEX "accident_protocols_a_vin_index" ON "accident_protocols" USING btree ("a_vin");--> statement-breakpoint
CREATE INDEX "accident_protocols_b_vin_index" ON "accident_protocols" USING btree ("b_vin");--> statement-breakpoint
CREATE INDEX "sessions_user_id_index" ON "sessions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "carriers_name_index" ON "carriers" USING btree ("name");--> statement-breakpoint
CREATE INDEX "claim_movements_reported" ON "claim_movements" USING btree ("reported_on") WHERE "claim_movements"."reported_on" is not null;--> statement-breakpoint
CREATE INDEX "claim_movements_late" ON "claim_movements" USING btree ("claim_id") WHERE "claim_movements"."reported_on" > "claim_movements"."due_on";--> statement-breakpoint
CREATE INDEX "claims_object_id_index" ON "claims" USING btree ("object_id");--> statement-breakpoint
CREATE INDEX "claims_filed_on_id_index" ON "claims" USING btree ("filed_on","id");--> statement-breakpoint
CREATE INDEX "claims_insurer_id_filed_on_id_index" ON "claims" USING btree ("insurer_id","filed_on","id");--> statement-breakpoint
CREATE INDEX "claims_of_fund" ON "claims" USING btree ("filed_on","id") WHERE "claims"."insurer_id" is null;--> statement-breakpoint
CREATE INDEX "claims_of_fund_plate" ON "claims" USING btree ("plate") WHERE "claims"."insurer_id" is null;--> statement-breakpoint
CREATE INDEX "claims_of_fund_vin" ON "claims" USING btree ("vin") WHERE "claims"."insurer_id" is null;--> statement-breakpoint
CREATE INDEX "claims_damaged_object_event_date_index" ON "claims" USING btree ("damaged_object","event_date");--> statement-breakpoint
CREATE INDEX "claims_event_date_index" ON "claims" USING btree ("event_date");--> statement-breakpoint
CREATE INDEX "claims_policy_number_index" ON "claims" USING btree ("policy_number");--> statement-breakpoint
CREATE UNIQUE INDEX "category_exists" ON "exempt_vehicles" USING btree ("country",lower("category"));--> statement-breakpoint
CREATE INDEX "green_cards_object_id_index" ON "green_cards" USING btree ("object_id");--> statement-breakpoint
CREATE INDEX "green_cards_number_index" ON "green_cards" USING btree ("number");--> statement-breakpoint
CREATE INDEX "first_answers_answered_at_index" ON "first_answers" USING btree ("answered_at");--> statement-breakpoint
CREATE INDEX "import_problems_import_id_row_index" ON "import_problems" USING btree ("import_id","row");--> statement-breakpoint
CREATE INDEX "imports_state_created_at_index" ON "imports" USING btree ("state","created_at");--> statement-breakpoint
CREATE INDEX "imports_kind_state_applied_at_index" ON "imports" USING btree ("kind","state","applied_at");--> statement-breakpoint
CREATE INDEX "injured_requests_due_on_number_index" ON "injured_requests" USING btree ("due_on","number");--> statement-breakpoint
CREATE INDEX "injured_requests_plate_index" ON "injured_requests" USING btree ("plate");--> statement-breakpoint
CREATE INDEX "licences_insurer_id_index" ON "licences" USING btree ("insurer_id");--> statement-breakpoint
CREATE INDEX "licensing_notices_insurer_id_index" ON "licensing_notices" USING btree ("insurer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "call_already_open" ON "itemised_calls" USING btree ("insurer_id",coalesce("quarter", "ceding_insurer_id"::text)) WHERE "itemised_calls"."withdrawn_at" is null and "itemised_calls"."answered_by" is null;--> statement-breakpoint
CREATE INDEX "itemised_records_insurer_id_level_identifier_index" ON "itemised_records" USING btree ("insurer_id","level","identifier");--> statement-breakpoint
CREATE INDEX "itemised_records_contract_id_index" ON "itemised_records" USING btree ("contract_id") WHERE "itemised_records"."contract_id" is not null;--> statement-breakpoint
CREATE INDEX "itemised_reports_insurer_id_number_index" ON "itemised_reports" USING btree ("insurer_id","number");--> statement-breakpoint
CREATE INDEX "itemised_reports_state_number_index" ON "itemised_reports" USING btree ("state","number");--> statement-breakpoint
CREATE INDEX "journal_entries_at_id_index" ON "journal_entries" USING btree ("at","id");--> statement-breakpoint
CREATE INDEX "journal_entries_event_at_id_index" ON "journal_entries" USING btree ("event","at","id");--> statement-breakpoint
CREATE INDEX "journal_entries_actor_name_at_id_index" ON "journal_entries" USING btree ("actor_name","at","id") WHERE "journal_entries"."actor_name" <> '';--> statement-breakpoint
CREATE INDEX "journal_entries_role_at_id_index" ON "journal_entries" USING btree ("role","at","id") WHERE "journal_entries"."role" <> 'public';--> statement-breakpoint
CREATE INDEX "journal_entries_insurer_id_at_id_index" ON "journal_entries" USING btree ("insurer_id","at","id") WHERE "journal_entries"."insurer_id" is not null;--> statement-breakpoint
CREATE INDEX "journal_entries_refused_index" ON "journal_entries" USING btree ("at","id") WHERE "journal_entries"."outcome" = 'refused';--> statement-breakpoint
CREATE INDEX "journal_entries_insurers_event_index" ON "journal_entries" USING btree ("event","at","id") WHERE "journal_entries"."role" = 'insurer';--> statement-breakpoint
CREATE INDEX "journal_entries_refused_event_index" ON "journal_entries" USING btree ("event","at","id") WHERE "journal_entries"."outcome" = 'refused';--> statement-breakpoint
CREATE INDEX "journal_entries_refused_role_index" ON "journal_entries" USING btree ("role","at","id") WHERE "journal_entries"."outcome" = 'refused';--> statement-breakpoint
CREATE INDEX "journal_entries_persons_index" ON "journal_entries" USING gin ("persons") WITH (gin_pending_list_limit=256) WHERE "journal_entries"."persons" <> '{}';--> statement-breakpoint
CREATE INDEX "journal_entries_records_index" ON "journal_entries" USING gin ("records") WITH (gin_pending_list_limit=256) WHERE "journal_entries"."records" <> '{}';--> statement-breakpoint
CREATE INDEX "messages_waiting" ON "outgoing_messages" USING btree ("recipient","insurer_id","serial") WHERE "outgoing_messages"."acknowledged_at" is null;--> statement-breakpoint
CREATE INDEX "vehicle_lookups_insurer_id_at_index" ON "vehicle_lookups" USING btree ("insurer_id","at");--> statement-breakpoint
CREATE INDEX "vehicle_lookups_recheck_of_index" ON "vehicle_lookups" USING btree ("recheck_of") WHERE "vehicle_lookups"."recheck_of" is not null;--> statement-breakpoint
CREATE INDEX "offences_person_id_plate_index" ON "offences" USING btree ("person_id","plate");--> statement-breakpoint
CREATE INDEX "offences_plate_index" ON "offences" USING btree ("plate");--> statement-breakpoint
CREATE INDEX "offences_final_on_id_index" ON "offences" USING btree ("final_on","id");--> statement-breakpoint
CREATE INDEX "policies_abroad_by_day" ON "policies_abroad" USING btree (coalesce("corrected_on", "concluded_on"));--> statement-breakpoint
CREATE INDEX "policies_starts_at_id_index" ON "policies" USING btree ("starts_at","id");--> statement-breakpoint
CREATE INDEX "policies_insurer_id_starts_at_id_index" ON "policies" USING btree ("insurer_id","starts_at","id");--> statement-breakpoint
CREATE INDEX "policies_concluded_at_index" ON "policies" USING btree ("concluded_at");--> statement-breakpoint
CREATE INDEX "policies_ends_at_id_index" ON "policies" USING btree ("ends_at","id");--> statement-breakpoint
CREATE INDEX "policies_other_kinds" ON "policies" USING btree ("kind","starts_at","id") WHERE "policies"."kind" <> '1';--> statement-breakpoint
CREATE INDEX "policies_annulled" ON "policies" USING btree ("starts_at","id") WHERE "policies"."annulled_at" is not null;--> statement-breakpoint
CREATE INDEX "policies_terminated" ON "policies" USING btree ("starts_at","id") WHERE "policies"."terminated_at" is not null;--> statement-breakpoint
CREATE INDEX "policy_objects_vehicle_key_index" ON "policy_objects" USING btree ("vehicle_key");--> statement-breakpoint
CREATE INDEX "policy_objects_plate_index" ON "policy_objects" USING btree ("plate");--> statement-breakpoint
CREATE INDEX "policy_objects_vin_index" ON "policy_objects" USING btree ("vin");--> statement-breakpoint
CREATE INDEX "policy_objects_lookup_id_index" ON "policy_objects" USING btree ("lookup_id") WHERE "policy_objects"."lookup_id" is not null;--> statement-breakpoint
CREATE INDEX "policy_objects_unverified" ON "policy_objects" USING btree ("source") WHERE "policy_objects"."unverified";--> statement-breakpoint
CREATE INDEX "policy_parties_identifier_index" ON "policy_parties" USING btree ("identifier");--> statement-breakpoint
CREATE INDEX "policy_parties_object_id_index" ON "policy_parties" USING btree ("object_id");--> statement-breakpoint
CREATE INDEX "policy_parties_name" ON "policy_parties" USING btree (lower("name") collate "C","changed_at");--> statement-breakpoint
CREATE INDEX "premium_corrections_policy_id_index" ON "premium_corrections" USING btree ("policy_id");--> statement-breakpoint
CREATE INDEX "premium_corrections_object_id_index" ON "premium_corrections" USING btree ("object_id");--> statement-breakpoint
CREATE INDEX "premium_corrections_date_index" ON "premium_corrections" USING btree ("date");--> statement-breakpoint
CREATE INDEX "representatives_insurer_id_index" ON "representatives" USING btree ("insurer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "representative_exists" ON "representatives" USING btree ("insurer_country",lower("insurer_name"),"country",lower("name"));--> statement-breakpoint
CREATE INDEX "erased_reports_reported_on_index" ON "erased_reports" USING btree ("reported_on");--> statement-breakpoint
CREATE UNIQUE INDEX "one_run_at_a_time" ON "retention_runs" USING btree ((true)) WHERE "retention_runs"."state" <> 'done';--> statement-breakpoint
CREATE UNIQUE INDEX "scale_day_taken" ON "scales" USING btree ("valid_from") WHERE "scales"."state" = 'approved';--> statement-breakpoint
CREATE INDEX "sticker_ranges_insurer_id_index" ON "sticker_ranges" USING btree ("insurer_id");--> statement-breakpoint
CREATE INDEX "stickers_object_id_index" ON "stickers" USING btree ("object_id");--> statement-breakpoint
CREATE INDEX "stickers_range_id_index" ON "stickers" USING btree ("range_id");--> statement-breakpoint
CREATE UNIQUE INDEX "one_live_case" ON "uninsured_cases" USING btree ("vehicle_id") WHERE "uninsured_cases"."closed_at" is null;--> statement-breakpoint
CREATE INDEX "uninsured_cases_closed" ON "uninsured_cases" USING btree ("vehicle_id") WHERE "uninsured_cases"."closed_at" is not null;--> statement-breakpoint
CREATE INDEX "uninsured_cases_state_opened_at_id_index" ON "uninsured_cases" USING btree ("state","opened_at","id");--> statement-breakpoint
CREATE INDEX "uninsured_cases_opened_at_id_index" ON "uninsured_cases" USING btree ("opened_at","id");--> statement-breakpoint
CREATE INDEX "uninsured_cases_object" ON "uninsured_cases" USING btree ("object_id") WHERE "uninsured_cases"."object_id" is not null;--> statement-breakpoint
CREATE INDEX "uninsured_cases_notice" ON "uninsured_cases" USING btree ("notice_number") WHERE "uninsured_cases"."notice_number" is not null;--> statement-breakpoint
CREATE INDEX "uninsured_entries_case_id_index" ON "uninsured_entries" USING btree ("case_id");--> statement-breakpoint
CREATE INDEX "uninsured_owners_case_id_index" ON "uninsured_owners" USING btree ("case_id");--> statement-breakpoint
CREATE INDEX "dealer_plates_plate_id_index" ON "dealer_plates" USING btree ("plate","id");--> statement-breakpoint
CREATE INDEX "vehicle_plates_plate_index" ON "vehicle_plates" USING btree ("plate");--> statement-breakpoint
CREATE INDEX "vehicles_plate_index" ON "vehicles" USING btree ("plate");--> statement-breakpoint
CREATE INDEX "vehicles_changed_at_id_index" ON "vehicles" USING btree ("changed_at","id");--> statement-breakpoint
CREATE INDEX "vehicles_region_changed_at_id_index" ON "vehicles" USING btree ("region","changed_at","id");--> statement-breakpoint
CREATE INDEX "vehicles_stopped" ON "vehicles" USING btree ("changed_at","id") WHERE stopped;--> statement-breakpoint
CREATE INDEX "vehicles_deregistered" ON "vehicles" USING btree ("changed_at","id") WHERE deregistered_uninsured;--> statement-breakpoint
CREATE INDEX "vehicles_ended" ON "vehicles" USING btree ("changed_at","id") WHERE ended_on is not null;--> statement-breakpoint
CREATE INDEX "vehicles_short_vin" ON "vehicles" USING btree ("vin") WHERE length("vehicles"."vin") < 17;