SET check_function_bodies = false;
SELECT pg_catalog.set_config('search_path', '', false);

CREATE SCHEMA regain;

CREATE SCHEMA regain_jobs;

CREATE TYPE regain_jobs.job_state AS ENUM (
    'created',
    'retry',
    'active',
    'completed',
    'cancelled',
    'failed'
);

CREATE FUNCTION regain_jobs.create_queue(queue_name text, options jsonb) RETURNS void
    LANGUAGE plpgsql
    AS $_$
    DECLARE
      tablename varchar := CASE WHEN options->>'partition' = 'true'
                            THEN 'j' || encode(sha224(queue_name::bytea), 'hex')
                            ELSE 'job_common'
                            END;
      queue_created_on timestamptz;
    BEGIN

      WITH q as (
        INSERT INTO regain_jobs.queue (
          name,
          policy,
          retry_limit,
          retry_delay,
          retry_backoff,
          retry_delay_max,
          expire_seconds,
          retention_seconds,
          deletion_seconds,
          warning_queued,
          dead_letter,
          partition,
          table_name,
          heartbeat_seconds,
          notify,
          created_on,
          updated_on
        )
        VALUES (
          queue_name,
          options->>'policy',
          COALESCE((options->>'retryLimit')::int, 2),
          COALESCE((options->>'retryDelay')::int, 0),
          COALESCE((options->>'retryBackoff')::bool, false),
          (options->>'retryDelayMax')::int,
          COALESCE((options->>'expireInSeconds')::int, 900),
          COALESCE((options->>'retentionSeconds')::int, 1209600),
          COALESCE((options->>'deleteAfterSeconds')::int, 604800),
          COALESCE((options->>'warningQueueSize')::int, 0),
          options->>'deadLetter',
          COALESCE((options->>'partition')::bool, false),
          tablename,
          (options->>'heartbeatSeconds')::int,
          COALESCE((options->>'notify')::bool, false),
          regain_jobs.job_now(),
          regain_jobs.job_now()
        )
        ON CONFLICT DO NOTHING
        RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;

      IF queue_created_on IS NULL OR options->>'partition' IS DISTINCT FROM 'true' THEN
        RETURN;
      END IF;

      EXECUTE format('CREATE TABLE regain_jobs.%I (LIKE regain_jobs.job INCLUDING DEFAULTS)', tablename);

      EXECUTE regain_jobs.job_table_format($cmd$ALTER TABLE regain_jobs.job ADD PRIMARY KEY (name, id)$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$ALTER TABLE regain_jobs.job ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES regain_jobs.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$ALTER TABLE regain_jobs.job ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES regain_jobs.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);

      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i11 ON regain_jobs.job (name, priority DESC, created_on, start_after) WHERE state < 'active' AND NOT blocked$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i4 ON regain_jobs.job (name, singleton_on, COALESCE(singleton_key, '')) WHERE state <> 'cancelled' AND singleton_on IS NOT NULL$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i7 ON regain_jobs.job (name, group_id) WHERE state = 'active' AND group_id IS NOT NULL$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i9 ON regain_jobs.job (name, id) WHERE blocking AND state = 'completed'$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i12 ON regain_jobs.job (source_root_id) WHERE source_root_id IS NOT NULL$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i13 ON regain_jobs.job (name, singleton_key) WHERE state = 'created' AND upsert_by_key$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i14 ON regain_jobs.job (name, state, blocked, start_after) WHERE state IN ('created', 'retry', 'active', 'failed')$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i15 ON regain_jobs.job (name, created_on)$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i16 ON regain_jobs.job (name, completed_on) WHERE completed_on IS NOT NULL$cmd$, tablename);
      EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i17 ON regain_jobs.job (name, singleton_key, created_on) WHERE state < 'active' AND singleton_key IS NOT NULL$cmd$, tablename);

      IF options->>'policy' = 'short' THEN
        EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i1 ON regain_jobs.job (name, COALESCE(singleton_key, '')) WHERE state = 'created' AND policy = 'short'$cmd$, tablename);
      ELSIF options->>'policy' = 'singleton' THEN
        EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i2 ON regain_jobs.job (name, COALESCE(singleton_key, '')) WHERE state = 'active' AND policy = 'singleton'$cmd$, tablename);
      ELSIF options->>'policy' = 'stately' THEN
        EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i3 ON regain_jobs.job (name, state, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'stately'$cmd$, tablename);
      ELSIF options->>'policy' = 'exclusive' THEN
        EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i6 ON regain_jobs.job (name, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'exclusive'$cmd$, tablename);
      ELSIF options->>'policy' = 'key_strict_fifo' THEN
        EXECUTE regain_jobs.job_table_format($cmd$CREATE UNIQUE INDEX job_i8 ON regain_jobs.job (name, singleton_key) WHERE state IN ('active', 'retry', 'failed') AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE regain_jobs.job_table_format($cmd$CREATE INDEX job_i10 ON regain_jobs.job (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE state < 'active' AND NOT blocked AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE regain_jobs.job_table_format($cmd$ALTER TABLE regain_jobs.job ADD CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK (NOT (policy = 'key_strict_fifo' AND singleton_key IS NULL))$cmd$, tablename);
      END IF;

      EXECUTE format('ALTER TABLE regain_jobs.%I ADD CONSTRAINT cjc CHECK (name=%L)', tablename, queue_name);
      EXECUTE format('ALTER TABLE regain_jobs.job ATTACH PARTITION regain_jobs.%I FOR VALUES IN (%L)', tablename, queue_name);
    END;
    $_$;

CREATE FUNCTION regain_jobs.delete_queue(queue_name text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      v_table varchar;
      v_partition bool;
    BEGIN
      
      SELECT table_name, partition
      FROM regain_jobs.queue
      WHERE name = queue_name
      INTO v_table, v_partition;

      IF v_partition THEN
        EXECUTE format('DROP TABLE IF EXISTS regain_jobs.%I', v_table);
      ELSE
        EXECUTE format('DELETE FROM regain_jobs.%I WHERE name = %L', v_table, queue_name);
      END IF;
    
      DELETE FROM regain_jobs.queue WHERE name = queue_name;
    END;
    $$;

CREATE FUNCTION regain_jobs.job_now() RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
      SELECT pg_catalog.now();
    $$;

CREATE FUNCTION regain_jobs.job_table_format(command text, table_name text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $_$
      SELECT format(
        regexp_replace(
          regexp_replace(command, '\.job\y', '.%1$I', 'g'),
          '\yjob_i(\d+)', '%1$s_i\1', 'g'
        ),
        table_name
      );
    $_$;

CREATE FUNCTION regain_jobs.job_table_run(command text, tbl_name text DEFAULT NULL::text, queue_name text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      tbl RECORD;
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM regain_jobs.queue WHERE name = queue_name;
      END IF;

      IF tbl_name IS NOT NULL THEN
        EXECUTE regain_jobs.job_table_format(command, tbl_name);
        RETURN;
      END IF;

      EXECUTE regain_jobs.job_table_format(command, 'job_common');

      FOR tbl IN SELECT table_name FROM regain_jobs.queue WHERE partition = true
      LOOP
        EXECUTE regain_jobs.job_table_format(command, tbl.table_name);
      END LOOP;
    END;
    $$;

CREATE FUNCTION regain_jobs.job_table_run_async(command_name text, version integer, command text, tbl_name text DEFAULT NULL::text, queue_name text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM regain_jobs.queue WHERE name = queue_name;
      END IF;

      IF tbl_name IS NOT NULL THEN
        INSERT INTO regain_jobs.bam (name, version, status, queue, table_name, command)
        VALUES (
          command_name,
          version,
          'pending',
          queue_name,
          tbl_name,
          regain_jobs.job_table_format(command, tbl_name)
        );
        RETURN;
      END IF;

      INSERT INTO regain_jobs.bam (name, version, status, queue, table_name, command)
      SELECT
        command_name,
        version,
        'pending',
        NULL,
        'job_common',
        regain_jobs.job_table_format(command, 'job_common')
      UNION ALL
      SELECT
        command_name,
        version,
        'pending',
        queue.name,
        queue.table_name,
        regain_jobs.job_table_format(command, queue.table_name)
      FROM regain_jobs.queue
      WHERE partition = true;
    END;
    $$;

CREATE TABLE regain.audit_events (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    event text NOT NULL,
    outcome text NOT NULL,
    account_id text,
    recovery_id uuid,
    address text,
    actor text,
    os_user text
);

ALTER TABLE regain.audit_events ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME regain.audit_events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE regain.codes (
    recovery_id uuid NOT NULL,
    digest text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE regain.counters (
    subject text NOT NULL,
    name text NOT NULL,
    address text NOT NULL,
    count integer NOT NULL,
    turned_away integer DEFAULT 0 NOT NULL,
    resets_at timestamp with time zone NOT NULL
);

CREATE TABLE regain.customers (
    id text NOT NULL,
    username_index text NOT NULL,
    sealed_profile text NOT NULL,
    password_hash text,
    password_chosen_at timestamp with time zone,
    imported_hash_index text,
    disabled boolean DEFAULT false NOT NULL,
    revision integer DEFAULT 1 NOT NULL
);

CREATE TABLE regain.enrolments (
    account_id text NOT NULL,
    sealed_answers text NOT NULL,
    chosen_at timestamp with time zone,
    revision uuid DEFAULT gen_random_uuid() NOT NULL
);

CREATE TABLE regain.inbox (
    "position" bigint NOT NULL,
    message_id uuid NOT NULL,
    recipient_index text NOT NULL,
    sealed_body text NOT NULL,
    received_at timestamp with time zone NOT NULL
);

ALTER TABLE regain.inbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME regain.inbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE regain.installation (
    id integer NOT NULL,
    sealed_index_key text NOT NULL
);

CREATE TABLE regain.key_uses (
    key_id text NOT NULL,
    last_used_at timestamp with time zone NOT NULL
);

CREATE TABLE regain.messages (
    id uuid NOT NULL,
    account_id text NOT NULL,
    recovery_id uuid,
    channel text NOT NULL,
    kind text NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    sealed_body text,
    queued_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    provider text,
    provider_id text,
    failure text
);

CREATE TABLE regain.migrations (
    id integer NOT NULL,
    hash text NOT NULL,
    created_at bigint
);

CREATE SEQUENCE regain.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE regain.migrations_id_seq OWNED BY regain.migrations.id;

CREATE TABLE regain.passes (
    account_id text NOT NULL,
    digest text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE regain.password_history (
    id bigint NOT NULL,
    account_id text NOT NULL,
    hash text NOT NULL
);

ALTER TABLE regain.password_history ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME regain.password_history_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE regain.password_writes (
    id uuid NOT NULL,
    account_id text NOT NULL,
    recovery_id uuid,
    version_before text NOT NULL,
    hash text,
    address text NOT NULL,
    language text NOT NULL,
    held_until timestamp with time zone NOT NULL
);

CREATE TABLE regain.recoveries (
    id uuid NOT NULL,
    token_hash text NOT NULL,
    account_id text NOT NULL,
    is_decoy boolean DEFAULT false NOT NULL,
    fingerprint text NOT NULL,
    step text NOT NULL,
    language text NOT NULL,
    codes_sent integer DEFAULT 0 NOT NULL,
    last_code_at timestamp with time zone,
    last_channel text,
    code_tries integer DEFAULT 0 NOT NULL,
    started_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone
);

CREATE TABLE regain.sessions (
    token_hash text NOT NULL,
    account_id text NOT NULL,
    scope text NOT NULL,
    fingerprint text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE regain.simulated_failures (
    account_id text NOT NULL,
    channel text NOT NULL
);

CREATE TABLE regain.sms_spending (
    day date NOT NULL,
    segments integer NOT NULL
);

CREATE TABLE regain.used_links (
    id_index text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE regain_jobs.bam (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    queue text,
    table_name text NOT NULL,
    command text NOT NULL,
    error text,
    created_on timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone
);

CREATE TABLE regain_jobs.instance (
    id uuid NOT NULL,
    name text,
    host text NOT NULL,
    pid integer NOT NULL,
    version text NOT NULL,
    node_version text NOT NULL,
    application_name text,
    heartbeat_seconds integer NOT NULL,
    supervise boolean NOT NULL,
    schedule boolean NOT NULL,
    migrate boolean NOT NULL,
    persist_queue_stats boolean NOT NULL,
    persist_warnings boolean NOT NULL,
    pool_max integer,
    pool_total integer,
    pool_idle integer,
    pool_waiting integer,
    workers jsonb DEFAULT '[]'::jsonb NOT NULL,
    metrics jsonb,
    config jsonb DEFAULT '{}'::jsonb NOT NULL,
    crash_restarts integer DEFAULT 0 NOT NULL,
    crash_restarts_since timestamp with time zone,
    started_on timestamp with time zone DEFAULT now() NOT NULL,
    heartbeat_on timestamp with time zone DEFAULT now() NOT NULL,
    stopped_on timestamp with time zone
);

CREATE TABLE regain_jobs.job (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state regain_jobs.job_state DEFAULT 'created'::regain_jobs.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    retry_delay_max integer,
    expire_seconds integer DEFAULT 900 NOT NULL,
    deletion_seconds integer DEFAULT 604800 NOT NULL,
    singleton_key text,
    singleton_on timestamp without time zone,
    group_id text,
    group_tier text,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '336:00:00'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    heartbeat_on timestamp with time zone,
    heartbeat_seconds integer,
    blocked boolean DEFAULT false NOT NULL,
    blocking boolean DEFAULT false NOT NULL,
    pending_dependencies integer DEFAULT 0 NOT NULL,
    source_name text,
    source_id uuid,
    source_created_on timestamp with time zone,
    source_retry_count integer,
    source_output jsonb,
    source_root_id uuid,
    trace_context jsonb,
    upsert_by_key boolean
)
PARTITION BY LIST (name);

CREATE TABLE regain_jobs.job_common (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state regain_jobs.job_state DEFAULT 'created'::regain_jobs.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    retry_delay_max integer,
    expire_seconds integer DEFAULT 900 NOT NULL,
    deletion_seconds integer DEFAULT 604800 NOT NULL,
    singleton_key text,
    singleton_on timestamp without time zone,
    group_id text,
    group_tier text,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '336:00:00'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    heartbeat_on timestamp with time zone,
    heartbeat_seconds integer,
    blocked boolean DEFAULT false NOT NULL,
    blocking boolean DEFAULT false NOT NULL,
    pending_dependencies integer DEFAULT 0 NOT NULL,
    source_name text,
    source_id uuid,
    source_created_on timestamp with time zone,
    source_retry_count integer,
    source_output jsonb,
    source_root_id uuid,
    trace_context jsonb,
    upsert_by_key boolean,
    CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK ((NOT ((policy = 'key_strict_fifo'::text) AND (singleton_key IS NULL))))
);

CREATE TABLE regain_jobs.job_dependency (
    child_name text NOT NULL,
    child_id uuid NOT NULL,
    parent_name text NOT NULL,
    parent_id uuid NOT NULL
);

CREATE TABLE regain_jobs.queue (
    name text NOT NULL,
    policy text NOT NULL,
    retry_limit integer NOT NULL,
    retry_delay integer NOT NULL,
    retry_backoff boolean NOT NULL,
    retry_delay_max integer,
    expire_seconds integer NOT NULL,
    retention_seconds integer NOT NULL,
    deletion_seconds integer NOT NULL,
    dead_letter text,
    partition boolean NOT NULL,
    table_name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    blocked_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    warning_queued integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    retained_count integer,
    retained_on timestamp with time zone,
    created_delta integer DEFAULT 0 NOT NULL,
    completed_delta integer DEFAULT 0 NOT NULL,
    failed_delta integer DEFAULT 0 NOT NULL,
    delta_on timestamp with time zone,
    delta_seconds integer,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    ready_history integer[] DEFAULT '{}'::integer[] NOT NULL,
    heartbeat_seconds integer,
    notify boolean DEFAULT false NOT NULL,
    paused_on timestamp with time zone,
    singletons_active text[],
    monitor_claim_on timestamp with time zone,
    monitor_on timestamp with time zone,
    maintain_on timestamp with time zone,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT queue_check CHECK ((dead_letter IS DISTINCT FROM name))
);

CREATE TABLE regain_jobs.queue_stats (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
)
PARTITION BY RANGE (captured_on);

CREATE TABLE regain_jobs.queue_stats_20261220 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE regain_jobs.queue_stats_20261221 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE regain_jobs.schedule (
    name text NOT NULL,
    key text DEFAULT ''::text NOT NULL,
    kind text DEFAULT 'cron'::text NOT NULL,
    cron text NOT NULL,
    timezone text DEFAULT 'UTC'::text,
    data jsonb,
    options jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL,
    last_job_id uuid,
    sent_on timestamp with time zone,
    CONSTRAINT schedule_kind_check CHECK ((kind = ANY (ARRAY['cron'::text, 'rrule'::text])))
);

CREATE TABLE regain_jobs.subscription (
    event text NOT NULL,
    name text NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE regain_jobs.version (
    version integer NOT NULL,
    cron_on timestamp with time zone,
    bam_on timestamp with time zone,
    flow_on timestamp with time zone,
    reindex_on timestamp with time zone,
    monitor_backoff_on timestamp with time zone
);

CREATE TABLE regain_jobs.warning (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    type text NOT NULL,
    message text NOT NULL,
    data jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ONLY regain_jobs.job ATTACH PARTITION regain_jobs.job_common DEFAULT;

ALTER TABLE ONLY regain_jobs.queue_stats ATTACH PARTITION regain_jobs.queue_stats_20261220 FOR VALUES FROM ('2026-12-20 00:00:00+00') TO ('2026-12-21 00:00:00+00');

ALTER TABLE ONLY regain_jobs.queue_stats ATTACH PARTITION regain_jobs.queue_stats_20261221 FOR VALUES FROM ('2026-12-21 00:00:00+00') TO ('2026-12-22 00:00:00+00');

ALTER TABLE ONLY regain.migrations ALTER COLUMN id SET DEFAULT nextval('regain.migrations_id_seq'::regclass);

INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-20 01:36:37.004+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-20 01:36:41.4+00', 'recovery.identity', 'ok', '1a2df007-4665-43c1-a59d-06885e8b9501', 'b5c03b5c-d382-4fea-b8ab-f8d982421213', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-20 01:36:41.528+00', 'recovery.questions', 'ok', '1a2df007-4665-43c1-a59d-06885e8b9501', 'b5c03b5c-d382-4fea-b8ab-f8d982421213', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-20 01:36:41.602+00', 'recovery.send', 'ok', '1a2df007-4665-43c1-a59d-06885e8b9501', 'b5c03b5c-d382-4fea-b8ab-f8d982421213', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-20 01:36:44.769+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-20 01:36:48.165+00', 'recovery.identity', 'ok', 'sample-outside-1', '27f44f03-290a-4ed8-a2a3-e61ab73f7006', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (7, '2026-12-20 01:36:48.359+00', 'recovery.questions', 'ok', 'sample-outside-1', '27f44f03-290a-4ed8-a2a3-e61ab73f7006', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (8, '2026-12-20 01:36:48.48+00', 'recovery.send', 'ok', 'sample-outside-1', '27f44f03-290a-4ed8-a2a3-e61ab73f7006', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (9, '2026-12-20 01:36:54.45+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (10, '2026-12-20 01:36:54.708+00', 'recovery.identity', 'ok', '93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', '300d7e69-5537-44ae-a630-dd0e52bb2e76', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (11, '2026-12-20 01:36:54.87+00', 'recovery.questions', 'ok', '93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', '300d7e69-5537-44ae-a630-dd0e52bb2e76', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (12, '2026-12-20 01:36:55.083+00', 'recovery.send', 'ok', '93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', '300d7e69-5537-44ae-a630-dd0e52bb2e76', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (13, '2026-12-20 01:36:57.223+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (14, '2026-12-20 01:36:57.45+00', 'signIn', 'ok', 'ba9b0cdf-25d4-48cd-920b-b0aa1c315a12', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (15, '2026-12-20 01:36:59.481+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-20 01:37:01.454+00', 'staff.pass', 'ok', 'd95b2b4c-f733-455d-be1f-1ff55cf4b2e2', NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-20 01:37:04.234+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-20 01:37:06.377+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-20 01:37:06.482+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (20, '2026-12-20 01:37:06.556+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (21, '2026-12-20 01:37:06.627+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (22, '2026-12-20 01:37:06.695+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (23, '2026-12-20 01:37:06.762+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (24, '2026-12-20 01:37:06.832+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (25, '2026-12-20 01:37:06.934+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (26, '2026-12-20 01:37:07.014+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (27, '2026-12-20 01:37:07.112+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (28, '2026-12-20 01:37:07.203+00', 'recovery.identity', 'identity.mismatch', 'da3c8b01-7791-465e-9ba7-8cf338251a06', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (29, '2026-12-20 01:37:07.306+00', 'recovery.identity', 'limit.reached', NULL, NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (30, '2026-12-20 01:37:07.551+00', 'recovery.identity', 'ok', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (31, '2026-12-20 01:37:07.735+00', 'recovery.questions', 'answers.wrong', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (32, '2026-12-20 01:37:08.006+00', 'recovery.questions', 'answers.wrong', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (33, '2026-12-20 01:37:08.239+00', 'recovery.questions', 'answers.wrong', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (34, '2026-12-20 01:37:08.425+00', 'recovery.questions', 'answers.wrong', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (35, '2026-12-20 01:37:08.592+00', 'recovery.questions', 'answers.wrong', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (36, '2026-12-20 01:37:08.873+00', 'recovery.questions', 'limit.reached', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '4651144d-9fb8-43ed-8d54-892076c34240', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (37, '2026-12-20 01:37:12.88+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (38, '2026-12-20 01:37:12.992+00', 'signIn', 'ok', 'e29dbe73-d15e-4b88-ae36-097e77a927f3', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (39, '2026-12-20 01:37:13.222+00', 'account.password', 'ok', 'e29dbe73-d15e-4b88-ae36-097e77a927f3', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (40, '2026-12-20 01:37:16.508+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (41, '2026-12-20 01:37:16.704+00', 'account.link', 'ok', 'sample-link-1', NULL, '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (42, '2026-12-20 01:37:20.709+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (43, '2026-12-20 01:37:27.66+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (44, '2026-12-20 01:37:27.973+00', 'recovery.identity', 'ok', '969bf78f-7322-44ec-93f8-6f378849a561', '48f5e9f6-0733-4766-b3ac-5fd761173e49', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (45, '2026-12-20 01:37:28.064+00', 'recovery.questions', 'ok', '969bf78f-7322-44ec-93f8-6f378849a561', '48f5e9f6-0733-4766-b3ac-5fd761173e49', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (46, '2026-12-20 01:37:28.14+00', 'recovery.send', 'ok', '969bf78f-7322-44ec-93f8-6f378849a561', '48f5e9f6-0733-4766-b3ac-5fd761173e49', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (47, '2026-12-20 01:37:31.079+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (48, '2026-12-20 01:37:33.875+00', 'staff.import', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (49, '2026-12-20 01:37:33.949+00', 'recovery.identity', 'ok', 'e880755e-f377-4358-9e73-35b51dfb92e5', '553f0126-bb1e-4f29-9894-f5ffcec1ab84', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (50, '2026-12-20 01:37:34.018+00', 'recovery.questions', 'ok', 'e880755e-f377-4358-9e73-35b51dfb92e5', '553f0126-bb1e-4f29-9894-f5ffcec1ab84', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (51, '2026-12-20 01:37:34.058+00', 'recovery.send', 'ok', 'e880755e-f377-4358-9e73-35b51dfb92e5', '553f0126-bb1e-4f29-9894-f5ffcec1ab84', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (52, '2026-12-20 01:37:34.375+00', 'recovery.reset', 'ok', 'e880755e-f377-4358-9e73-35b51dfb92e5', '553f0126-bb1e-4f29-9894-f5ffcec1ab84', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (53, '2026-12-20 01:37:34.577+00', 'recovery.identity', 'ok', '4e73a217-5548-4024-aec9-20987b65d598', '335a29a6-3734-46dd-aa4c-a070c5fe265b', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (54, '2026-12-20 01:37:34.662+00', 'recovery.questions', 'ok', '4e73a217-5548-4024-aec9-20987b65d598', '335a29a6-3734-46dd-aa4c-a070c5fe265b', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (55, '2026-12-20 01:37:34.738+00', 'recovery.send', 'ok', '4e73a217-5548-4024-aec9-20987b65d598', '335a29a6-3734-46dd-aa4c-a070c5fe265b', '127.0.0.1', NULL, NULL);
INSERT INTO regain.audit_events OVERRIDING SYSTEM VALUE VALUES (56, '2026-12-20 01:37:36.551+00', 'staff.audit', 'ok', NULL, NULL, NULL, 'sample-staff', 'sample-staff');

INSERT INTO regain.codes VALUES ('b5c03b5c-d382-4fea-b8ab-f8d982421213', '389eeeb1.VMwLV5aIvk-PtbJKXv2exCDwCunNMVW3LM3P-YzNDPU', '2026-12-20 01:46:41.583+00');
INSERT INTO regain.codes VALUES ('27f44f03-290a-4ed8-a2a3-e61ab73f7006', '389eeeb1.nVdS9EqWpTKyTMcsK1Nt6bsrrzVCdIvTRm_7d158wW4', '2026-12-20 01:46:48.473+00');
INSERT INTO regain.codes VALUES ('300d7e69-5537-44ae-a630-dd0e52bb2e76', '389eeeb1.qHKvyc2sppqmblrl3TvlQ_WdObCtXxxy0AXqipI7tzw', '2026-12-20 01:46:55.081+00');
INSERT INTO regain.codes VALUES ('48f5e9f6-0733-4766-b3ac-5fd761173e49', '9343d92d.UuCfvqL-OQMt_qkM4mO7H39xgwTe1ZHu5u3AxXBVLk8', '2026-12-20 01:47:28.139+00');
INSERT INTO regain.codes VALUES ('553f0126-bb1e-4f29-9894-f5ffcec1ab84', '9343d92d.jXVdrTWk0kcBYFDXtN7VU1V_pzehCT6V6Hzb3InTA_k', '2026-12-20 01:47:34.056+00');
INSERT INTO regain.codes VALUES ('335a29a6-3734-46dd-aa4c-a070c5fe265b', '9343d92d.9C2GUDM1GPwiYLIFwAhpgAa6gLyN5kF27QDfFpvEl2Y', '2026-12-20 01:47:34.736+00');

INSERT INTO regain.counters VALUES ('ZGdndaF5lu0I_dzWGjfkS5-xXdd8iVSvCeVZT3Sj1GE', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:52:27.965+00');
INSERT INTO regain.counters VALUES ('yXpoL0CgiRhD_aS6dO1oEiLNPXrI-BJ_jUKQxAtJOsc', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:36:41.391+00');
INSERT INTO regain.counters VALUES ('yXpoL0CgiRhD_aS6dO1oEiLNPXrI-BJ_jUKQxAtJOsc', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:51:41.391+00');
INSERT INTO regain.counters VALUES ('hQtUazUAXi7vE65BQzcoios_fLvV7Ra55z1kkjJTExY', 'wrongAnswersPerAccount', '', 0, 0, '2026-12-20 02:36:41.48+00');
INSERT INTO regain.counters VALUES ('hQtUazUAXi7vE65BQzcoios_fLvV7Ra55z1kkjJTExY', 'codesPerAccount', '', 1, 0, '2026-12-20 02:36:41.578+00');
INSERT INTO regain.counters VALUES ('ZGdndaF5lu0I_dzWGjfkS5-xXdd8iVSvCeVZT3Sj1GE', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:37:27.965+00');
INSERT INTO regain.counters VALUES ('ScBThvW7K2hTt8oMRgW3R27VppMjoPGdIR0nJoCtN0I', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:51:48.123+00');
INSERT INTO regain.counters VALUES ('ScBThvW7K2hTt8oMRgW3R27VppMjoPGdIR0nJoCtN0I', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:36:48.123+00');
INSERT INTO regain.counters VALUES ('f7fuY9cgZD8s8EovCmts7dM5azANepgSOf8lhIwVjKM', 'wrongAnswersPerAccount', '', 0, 0, '2026-12-20 02:36:48.321+00');
INSERT INTO regain.counters VALUES ('f7fuY9cgZD8s8EovCmts7dM5azANepgSOf8lhIwVjKM', 'codesPerAccount', '', 1, 0, '2026-12-20 02:36:48.461+00');
INSERT INTO regain.counters VALUES ('uSxiwfvXbyEJuurNC7mKhxj_obIyUvh3Dux1S_o1w58', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:51:54.697+00');
INSERT INTO regain.counters VALUES ('uSxiwfvXbyEJuurNC7mKhxj_obIyUvh3Dux1S_o1w58', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:36:54.697+00');
INSERT INTO regain.counters VALUES ('DqNihrs4gymPm7STOsf_turSIJRPd5vGTynjYdMOvmQ', 'wrongAnswersPerAccount', '', 0, 0, '2026-12-20 02:36:54.805+00');
INSERT INTO regain.counters VALUES ('DqNihrs4gymPm7STOsf_turSIJRPd5vGTynjYdMOvmQ', 'codesPerAccount', '', 1, 0, '2026-12-20 02:36:55.076+00');
INSERT INTO regain.counters VALUES ('z6_Vrvk5dRWsXUc_TNFKjRyBMGdWwLld4wDQjWP4F5U', 'wrongPasswordsPerUsername', '', 0, 0, '2026-12-20 02:36:57.413+00');
INSERT INTO regain.counters VALUES ('z6_Vrvk5dRWsXUc_TNFKjRyBMGdWwLld4wDQjWP4F5U', 'wrongPasswordsPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:51:57.413+00');
INSERT INTO regain.counters VALUES ('z9wG8TK_c9GS3jQNE7jsOYb4RKGZUzlTFkZ3gZzvjT0', 'wrongAnswersPerAccount', '', 0, 0, '2026-12-20 02:37:28.044+00');
INSERT INTO regain.counters VALUES ('F85_lCxOQgncE0Mju4Th17XPd2Q_hwNasQld3VRarns', 'mismatchesPerUsername', '', 10, 0, '2026-12-21 01:37:06.472+00');
INSERT INTO regain.counters VALUES ('z9wG8TK_c9GS3jQNE7jsOYb4RKGZUzlTFkZ3gZzvjT0', 'codesPerAccount', '', 1, 0, '2026-12-20 02:37:28.136+00');
INSERT INTO regain.counters VALUES ('F85_lCxOQgncE0Mju4Th17XPd2Q_hwNasQld3VRarns', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 10, 1, '2026-12-20 01:52:06.472+00');
INSERT INTO regain.counters VALUES ('YIUrU8CLH7X9LubmCYHFpRWq69RleNVM-ePMZ2jbV9I', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:52:07.49+00');
INSERT INTO regain.counters VALUES ('YIUrU8CLH7X9LubmCYHFpRWq69RleNVM-ePMZ2jbV9I', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:37:07.49+00');
INSERT INTO regain.counters VALUES ('TqBdx28KtyUAJaEYiC6IOGfpUVymxeuNH2qfq5_fJK0', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:52:33.944+00');
INSERT INTO regain.counters VALUES ('TqBdx28KtyUAJaEYiC6IOGfpUVymxeuNH2qfq5_fJK0', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:37:33.944+00');
INSERT INTO regain.counters VALUES ('x2DIWvHJ2BA_HR1BcgYyNWN0tQ3DR3B3iIa9bqkk1Ag', 'wrongAnswersPerAccount', '', 0, 0, '2026-12-20 02:37:33.998+00');
INSERT INTO regain.counters VALUES ('x2DIWvHJ2BA_HR1BcgYyNWN0tQ3DR3B3iIa9bqkk1Ag', 'codesPerAccount', '', 1, 0, '2026-12-20 02:37:34.053+00');
INSERT INTO regain.counters VALUES ('hA5kSowNNK3dUIe-PUBQa0Vg8QPwQu0v865iEoAxCaw', 'warningsPerAccount', '', 1, 0, '2026-12-20 02:37:08.598+00');
INSERT INTO regain.counters VALUES ('VE-quIZKHpOk4FxxgTSrdO8c6fTtOXtCiJzfbcsDY6w', 'mismatchesPerUsernameAndAddress', 'gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 0, 0, '2026-12-20 01:52:34.549+00');
INSERT INTO regain.counters VALUES ('hA5kSowNNK3dUIe-PUBQa0Vg8QPwQu0v865iEoAxCaw', 'wrongAnswersPerAccount', '', 5, 1, '2026-12-20 02:37:07.69+00');
INSERT INTO regain.counters VALUES ('gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 'mismatchesPerAddress', '', 10, 0, '2026-12-20 01:52:06.472+00');
INSERT INTO regain.counters VALUES ('VE-quIZKHpOk4FxxgTSrdO8c6fTtOXtCiJzfbcsDY6w', 'mismatchesPerUsername', '', 0, 0, '2026-12-21 01:37:34.549+00');
INSERT INTO regain.counters VALUES ('5TSplNBRm_dBTdvcUG54a02Owsqak0aE25XN9AePiZg', 'wrongAnswersPerAccount', '', 0, 0, '2026-12-20 02:37:34.628+00');
INSERT INTO regain.counters VALUES ('5TSplNBRm_dBTdvcUG54a02Owsqak0aE25XN9AePiZg', 'codesPerAccount', '', 1, 0, '2026-12-20 02:37:34.733+00');
INSERT INTO regain.counters VALUES ('gklWW3U9jB__uCVA9RK7ac9H5z_e2CbvuiJ5K8_Nkdc', 'wrongPasswordsPerAddress', '', 0, 0, '2026-12-20 01:52:13.059+00');

INSERT INTO regain.customers VALUES ('4b1a35a9-e5e3-4d23-99fd-9e512d6c6085', '9DUeIKN_0YUXfl-J0Rf6nzUVYirzzu8L0P30Yx4e79Y', '389eeeb1.I2UcDcPuYOJzjdFGQ6b9v3S8Ben3X4OYZzSjMq6Dd0Xeg9R4mvliNtEK2rZObsDsWB-Zg-20Y1i63KlB8gl1Xuyf1197hnZj7P_TEK_OeJjmXrLOgE4LuHkteNeMtoznQV7hEIincJJ9M5ftsoINmfwmyX0qWSASf0EN0vDsIXwfb4uL0I4c79YczGFfxZ_oEi7CfpcvNiuyYyGKobhwul5UKAVGrTflaXo5v3BhpBBjKOV5AMH8LSnY2nkPGIuITLnl1pQTxRDr5kToI7RinjG3HR-EIUd1iNQLdIhoG1Bq2Rot090DJSWkdXOMQdhJfCNmkkcb4cM9NARwdSAWtjLzRQ4GQZCm-D-dI28gH9_zaZqIk1p71d2t', '$argon2id$v=19$m=19456,t=2,p=1$Zf37b8Agiit4tzpX1qKaFw$pHhAkzn4VtELLTWL062sDeOMHvCQymWqgU6IANGdN7k', NULL, NULL, true, 1);
INSERT INTO regain.customers VALUES ('230a2ee0-d1a8-4cbf-8a5a-101000f261c6', 'JUunf8WXwUGHCSRMAVVCm8hct7v5QBZyLCVng1OM1kI', '389eeeb1.Xz1GAmSvmihyjl8roFsIgCp4Z2GEvqONzo0lHTArqW4_SY6CsN-cJ2o4rUs_IYueJKA5VWfHMkhaK6rnt-JTrKqMt-ditWvueal_OQj2UVR_wYiat96hhjhJcg76qGTVbhHBQnUUhZzDf9eLL_N78FRa9mGavSYcsOR7_Zo1V4O1R1JbGK0Ac-5IU0Bnzo3k7XM-ztKRpd9txkR-8pBkyAfF8uaakn5O69NOEXrl6nvSo9IEbevdCGgt5YinBznchZ-Q8AB_hHLLBkxNMp0WsSla6Lj3IMBvMcxEeiHyU0WjhJAAgORKLOe_Cg84JzlNNKUgc9PTiTtcYeYdjZa8UuMgKD2cWMiWfQD_mVxxRgKrRzm35WtnX3svCB5rhiprZTUdeg', '$argon2id$v=19$m=19456,t=2,p=1$VqjP0CWm107NgaQouJgPaQ$RP4BMlJtpNhv7z9xk0etSMejKJx2VpEuKAS5kanoZXk', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('9e2f2388-6996-4333-9654-97db372503e4', 'NbItrI3iw0CY69WABvOYY0mcHqRCNPHKhrAISHadTWw', '389eeeb1.8aj9M8DhEsRAIsC0tVHMu6zTHE6b-L8FXQGlTujFPBveM4f8pgFa2xXFaVbTWPCcc13tK3P_fULeD8_BpATkNbMvQy6YhcmoMefFCNWUBARKXCb73j9hk_jxDkeW5qSEToP54zQ-EWrAQ4Cs75Yq87OtbtbbAGSlkKgTrX0Gc4GDXe5RbdScuuzYH3wYYREKkvxQpZ5aOpPXLhdOFgeQr9ZJSMOtm_mrMxzM1OptTtqkFMmtOuj0cFYB0glsU30toCPUmKuuQ8l8ZsNycrinm6esLSPy0fO0HygbVtaKxO5-sPLJrUsDQt02hOfsYj0nxvuqs8HASeYmAbN2sObKbKg3-tAIToykxGhq1T5M72rdo6e1BhtzspqkYto', '$2y$06$mCAyRLRu72qRrlyoGJfuLu2tWqEPCj6FrxydNtxwt2/1XvE1c7THa', NULL, 'HDDsT7pRbyFt_STmILw8mKpLWcVegUh5pPkpx0DVSdc', false, 1);
INSERT INTO regain.customers VALUES ('cb217e43-e825-4856-b04c-5521ea606c91', 'TvoCMqcAmrf-scJ3By0_dcBoC8eTawrLD_NpSLWdeUA', '389eeeb1.VDF_qkIaL07cDCbNRZ9TlndkKT5hzpiX6nYCHmFP0iRwHufJebBmgIPEHhuPMRV-GW7QW6sGkd4tnpsLrW-gY1UvMZ7pWhYjEg4K1rafv9ewYAve3TzLOZQE4PadUxT6yja_3h4A6vuRZHhAQYgrFEwcM8_VEy65espHkrudAvKLWsz_shFYj2TCckRSmUMjVsIZuEIHhjjODTuRWiDaV7jsrtp_d9NoHfWnj5iTeklSHf1AFoCeZeLsykiV99L_sscJOcwUhffH_gHyHhWDI_n3bC33TRvh-WnJ4TOzImPlPFMpR2dkNjy5HYrcZfC0bJ5FdjMTrBmpK6dQUPBrYq2CbHxt1-FDyxS2YO4ohvMFGPVNHLot', '$argon2id$v=19$m=19456,t=2,p=1$wIixBhNaRUBDdAxKKKtAiw$P9wWb1wMJMsFWJpl0rBvqwzBU0cRCpmidiHXdVuknhA', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('6649faa9-79de-49d7-9034-45ced539d233', 'Xvuaeea0UhlBeyL7qRUGIILCJNSiAGVgPBKpmlGLVvw', '389eeeb1.KaPWVAHx_BzgZUvz6TILD1i0Q9QSh33CGdBZ1s4zAJqwV89BesAp_HYGKJY07OxkSqSAm8cyd2oB5M8adWUWoUEbwS_UPV-QtX2CjG9RaU8_6Xyvr-7k-tAXp_kyhAWQtb10dpMv3jV7IdvKUY7WD6SLpdaaGASZ-z-c714bUoFVXhj_ZAa9cZrfKEMqK5fzP1EijifPLEq3xPH27rgOnoX7eSSmTx_uNCQ_4MTjjpW8Yw30aPlNgwXyY5NZ3UR3NB1kSTnTFXxGc8POmvrQPlYhUKxkx6RTtBkFOSRkhuXNPHpA_rW8WNNXHAWrAZA3B2U4vdoML3zcVqLRgXJEssXeBSv6jxnZ0O9lQAvp6TblwyuOldSsw7Z1M6M', '$2a$06$q2xKCk.SGkj3I37tQRLfhuzNpf9xVrVZTvpxMH8tF6Q5MBWJi2Zz2', NULL, 'wcRC8a8IklHd0BVhep6MHhMZE8IcZAS1RBUrUIIC5UQ', false, 1);
INSERT INTO regain.customers VALUES ('8cf7995e-441a-47f4-88f9-b7e92f1cf92d', 'fIsb7oZivcxL2gErP_ORq1EnbB7byDpcom6gQ-mQADE', '389eeeb1.fZNQjbMWH0wqDBhrNJJAMhSAfm27hX_OD78d90XDcXmsBW0q-VjITBK0I_c53dEwTFL7MpLZrFhmjNtzxS9UHZlVg6PnYZsNePtBz8FmXVBHbPC_DOO4ZHGsRW7qXnIM0t-LJAzAGhpF26PdT2V1ooAfBRev5VbblU02nr1dmtg3jeGUQUC48ZINDkgjxxWIVKejt_Pjr14GMIoQ58OdB3-JjTZYnHeP4yiX0H8cB0FGBGd_HiL5xenoOxd_G5gPEy5Quu5ueP2tv0B0J8PpaOnjWZ2IOKSsxdZSjkDnO5KmTz309dIumf7g7UGqGpfqs9n5oQYaMu-zM9ZZ9Q-TbPJUnrh7qPUxVHUxA20nZkkJsJXGRF6CCetJrhcg', '$argon2id$v=19$m=19456,t=2,p=1$U0MllDiEWGwmTNA7EcoGXw$YA6C783+WFYbVWtIqJuRAmj1zVTyIKLTkCdwjho7v3E', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('2e761e8b-3f2e-47ec-8c51-78c4fb849a86', 'q3j2kRUNKGcGjiG58uyMYSnljkjTTawsQEmYWjEXHrA', '389eeeb1.wdEvPnw4ll1MKhpcPWqZClx2--oYWgy9OhbSEjGmOEznp8QF9KTy9AGGPmuq3OxhrLH9MBh4oRsRywFD2ntTap0Jhc9KlzvlPk-H2GOscEmb2-rbbSk5w8CMIfoGq2pPcNsLJS0ha5FTQ0ZZSVI6_iii0PQF6Nh3i2QryWSDctMbgpJGoPpUInuqK3CftHc0UB6apxpDxlBqOE8M-1UpIuxxlXBi3-6q6fCRgftIfUg3NjkWBFyPBA00UPxiWXia8BegAovkV5Oi_FYPnWJy7WZLlSEbcsDsKN447R9C3J_RZFR31bQcdm5cTdS6XOj1Wi57WhqpdYXcdqD4U7L8NEKY-ZuxJ1jm62Vt4-aB7zTz7RS3val5Cg', '$argon2id$v=19$m=19456,t=2,p=1$v4THx9G4+DvLNyXERtpYcA$Rf4n15PiP5XiuqehxUQDrS792AX5y7ba17xMpCg3BfA', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('eb680fd9-78f9-430e-b770-230fc078a01b', 't2l-ZnIfcOpyv-IlgG436yZkG70ToSNrIMR3QAXDnB0', '389eeeb1.4RCAqyOt92VUXrq2e6myd-tIWJ2TLfnNTHCM8T-kPPyWXiZhNk61kGHJgshCu_8rKDFPsh45lR1d5MPhwAHIwKsRz04dlawA6L-CNTM57wdyKdIUcWUDcqTiBMkBaZaL3-2shY87oH8AgHXhoVL71_Uyq3ZggHsRbrl6S_y6NEl8HlS6bO75I-SkL_O1X1QjuWlQ9I6BKRaNCTWlyLwFrYTVyh4M6k6AXbHop9GMX8z40j-qsA8Vz_apZC8Zk-7wnlNuWve74lHkVY2O07P-TPZdlpmtc0guZLxgBFf-QSpKoZp-cdWUrpQDU-_jtrmzkOuWCzpHB8Zegh4ZtEgu_1nTnla5BmIG0clkWd0vrmyANcl2qPzu0-n39g', '$argon2id$v=19$m=19456,t=2,p=1$HBzvXZQQWPjgbE2cXmY9hQ$Uymmr7bTBvM1LRYbV+FXiXJTgChHinyJCLQ2dTtIgvg', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('5f375695-73dd-4514-9270-d9033aa2ce4f', 'JAmcqJjLKmt-jCkrhY4bfwKQNORKPAW-pIf43nbmYbU', '389eeeb1.cdh1IpeufJRt6KMvTL50BEyjZU6UA0n9lRL9UQlW6mUSqaAtW2vUCQFqNArE47fu4dfQCcmbwawlu7cvsPkl1su24ScGsspxMzTRpl31Qv2bG5S128R1OJ3sqj0maZlGUxRKJ69mZzqyvtidAwx5sBFX7Ew94Z077Exz6jQRFTuojnromuCddBZfmgJeH_cjCg0EQzznWyal6UZf3MiANck5azEUumeiX2Hy2IAcHnu2z0exVSZWLpdr9Stz1ELYlMiaVJZUe6gA3bsw_3NOpXYV50NczrOGTClWmfflgRjKHKURGytxp5itRrO9rnWWJgBed5DAgjE8RODoCZpgs_wN', '$argon2id$v=19$m=19456,t=2,p=1$cXRbQGm/3UacLNnmoGkMSQ$1InDcfIJkY6aXkIECEIfPm+2gGjnkc11Ft4T8/dJbNo', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('13fccc92-fa59-4711-82f7-8ceef3ec92ff', 'dqct3U5dBB0ClBh0HelWZ9f37VnoIPdxksi8MaMa0Tk', '389eeeb1._ZPlwhylhzA0tybj67QtB_v2OZNdc28jjGLady-t64S8A4nQZo8y9p_ERWNmKkXu2cJKBPg5_Wu1a8lCVv8cHz617AeO1lz6Cb13P9Qvq7jFZA8ICWHKiEM8zytBjYAw-whhvRFn3jrFi2D9ZYaLSn6pNl_cxT0Nj_y-KQHs2Es-RSi_K9M0ozfV0b0oVj5baZ1B9L6INaNAVqOfyoKL5f5Ter7Rem2sxxtLcSnFMatBnaTSvKbr5ilAje4iZMuX2psIvcQt-Lf9H2sRyODhZXBmgbtkUZYBq8s1VNAtizbrS0KqZKl3A9hyauRJOwFyZo0', '$argon2id$v=19$m=19456,t=2,p=1$8Lynx8ZO9I+EjxLtrui8sA$eLkNGcdtlL10hzTrUKYH4JRk7SfmeclbNWSeVXiPvuM', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('1a2df007-4665-43c1-a59d-06885e8b9501', 'abHTA5cdtydL-cJjX1yyM1eBbUSXfJ_oumXoKjt3Ad8', '389eeeb1.XEPIfXNzKP2hlLlWarCWL7G6vlfAHNjocEMpugGA9iCYaPLNK_wivWHFaSa0is7dJX6EiUmk3IhoMEspD0mZkwagUHEASkpUZMlADtV9nFTKu_qz1IOvmZGXDH73djY_wLw4fpGPFL1Ji5UDNPLeD5DdGABFweiBcT440RhyRSb6i7odfcOgxm4XzOK2HEAiBU-s649EKYAX53OfgEKj8wCdSn_L2EWN5PJSCYA1ZZC4FfsP0LNhWNGoqPeDoiSE9r4QCITyPvUrUaJTSMHfa8jqlMWDNqp2RH4bme7Rtt5VWqxy9tNarFuu8HeF9miTJtCOjMGBpVdueQePe3wFx-rkRu7FVKrCAu2aC9oAV6NrxQ', '$argon2id$v=19$m=19456,t=2,p=1$zYhRVE892uccmzjf0VLK7A$J1hfKqDTx6/ZfhZe8OghMVi5J/Z9m+n8pujy8iRI/PE', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', 'wOmyp6u5449sa-4Zgt7RzQYTjURlji_UG_7fI10w4kA', '389eeeb1.5XjXGP84YJdf2DqRxzN6lUaa6i2N_1Op8qDcCETEsfKTiAr6brhcfSE-a6vO33NG3p8lHHsT9oRsOSLzwTDP1X4MHScRsC3WXeNuodYxb1MDHliVy3hVdZQl_uI84ZzMitEZKGf4vMmDFFKkgC1q66daUR1R9XWrbGc5PknWXQtKR0Xqw0TMdQV80k71sNk9FKacgQElaCWxyI4uDkjumx9CtDYkpbTBw4XwxCR6BlH2K95ubLIvDHEUpzHPHC14eUSzuX9rQicsXdu9FtBYjhNPr-dTmnAkolT7R2YbcdhV0OwznR6ZZg47PnFO7AlOBNI85iuvistfdLSWBBRkPFjSmZiU3lKvycduMBs5kBttM5ge7j-hfygyzbM', '$argon2id$v=19$m=19456,t=2,p=1$eYv3hmG3F19fL7y3QGisVQ$TVMkg3wbRUOqGfXK2yKwx+QfOR5/qpWcwFxiy/R1IkU', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('ba9b0cdf-25d4-48cd-920b-b0aa1c315a12', 'bd68Esx55nP2aLMxDa_xoOkI80EbcygQAZQqny8UrEs', '389eeeb1.OQJHHpsfcAh8PkTrKauvG2LDy1V2_ULxBoq7f0XRljRDh4xEkmvzk7uj0UE6rXftu8oVoBnndKaGXdG_R-f_GRWWUYGIAj68Kl3uWFBGinJxBIG5owq4WQ3HBW4gTTc8glgG10h9gDIijzaVB6KU-rbNbV-Vi_gmeuGbFiqMgfyv0ES7NENCcRcRTNV4QZ2nohUfa0fh4rzYmZbdUIyaFgN60RdjAFrE3C0kkCfFKB_0uc7J9jHwagvukC-s2ldpd61o7282ySnSiQ4bmtzPJe9ZXqsWJCb2a4T_JwhQ8XhiCeUKDdHmf0YfTauTDfICiBB1EiA086wDdfASPHPpxYCEhM4CzlK8ayV17GjUF58MGyaDx6RHdM3MQTg', '$argon2id$v=19$m=19456,t=2,p=1$iCUcvRNwmJqpsPFLF1V9dQ$zcHHdevkZuYM+ypWrN+pM6hTRmOWap2eoKERASqLf/Q', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('d95b2b4c-f733-455d-be1f-1ff55cf4b2e2', 'o9BIU5wBoHdUum8NhJJ5yNrgjcbCAV-lI0mxEsYtoYE', '389eeeb1.vVsk8o69RfF89Ygbpuurw1YHM7qmfAZVT4Y_4QW80yOqiVjDg-ZTYnedSE96haU4Gd9SFwo82969vJk0HHingLsVQ5hIr8RRT_-htHIkzZbqMNcYwFdXL0RYZA8vjhPqPJtNhdISZ6OgrVQBMYVT9XpeC1LXK-paM_d8grQff8Hqk2FAr73OtXLwdLFvirWnWV4sKmVVhdsHbTJvgGvhvT-lCWf6GQB1P5sHMu24RuhzX2FLZHPNftJHfPWHTGzDvZlYJN0iZlYXcN0p4-lcFDRE5jofyVPPUjTNPP3Vrd2XJ4Y2C-Ouga5TCxIpom--mA_PvlrXaaFBcAxGSR3T990GL24R2ggCBqD2kagOKiZ-hw', '$argon2id$v=19$m=19456,t=2,p=1$1FVZ/qrlTJXgEaM74/RKEQ$dYTqxiwe7hZ2OE+7maJOerqep/SFnx5GaCGbUrnxZqw', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('da3c8b01-7791-465e-9ba7-8cf338251a06', '7Ur04OOHFZEWJyS9R69wvHZ4Mw48RJENQ4-Nzd-iDPk', '389eeeb1.kb7vi4W6DGwJEPKjvxKoo4cYpkejVGcA3UrueJh0Vkv9S69J3x9aCgZkClsN6KROYaXt9IbNwIJhJGPe144fUYv92Sl0FxJhll9ZJ64KzLRnSd6M1wDhK31h7ycL-iywS18AzYKZZqXeZiL-XulVi_lt5qVMHDLl6El5kIYyt3LoQQQZNn5eZgBTiwgfgAxKF-qMyItE872jnAqhcblsIwHiR1e8tmuOyknGNNARaiT2k_FeaQnLt9pN6Y8OGaefBe7gXdBBpPu7h3HVagocefNsa3-hFPyf9Y_foPRk7o0izDQqzopmNywwNJt2khxErKLMkdjtMxE6zB41FazhGBj7WWZCV6q52gVAG4_3ZzR-4LdibLKqZUmt', '$argon2id$v=19$m=19456,t=2,p=1$M/pKgACH32zJDXdvlFg8VA$S6/iyg5XWQJLci5hpoUlrNW6DMykPo7M4bR5MywOPzw', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('5f975e2d-4c57-4e5c-8580-d2c30e696bd2', 'MlS6kVavnfe_pIKRWJ-k9VSqO2sTf1YbAIOAh2i4uJo', '389eeeb1.7JVC8MdRaXdAQZOFlS7a8UzuzA-IjGvIZuF2F16K4yox_6wBSyDV-VQfN1h3VW7CxShyfKekD2NPCXKim6wR3vgXfMRL1Plzxmziws7M9x0O9g86oKod6AEh1r61MuySQIfst4VYKe6ig9B2FNRi2UsuPAhAUwVcLWq67r4z_SbbUGwcY3PCcLAU3R3_yB9WJmCdmH1NNXMrI4Eiy31MkeLfJsOrgrEHeFSogtLSLDj2hZcByiZsI0bfZ0LVDzmmPSjltwwg63gJO1OSb5CrtENednqeoTXgoqUfL4yuBkTU4C6XBJbdgkN2egv8m755NWzW-3RZvCSO3VkogKXwRepryfrZPpRVT8esrIqiqK9yilyYV698V2Rf', '$argon2id$v=19$m=19456,t=2,p=1$fr9myCztRToUTpEOuvKwrw$rIqJMOTxxefVVnWMlVx/SOzYxX/4UsFSaBTSDz/irDs', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('e29dbe73-d15e-4b88-ae36-097e77a927f3', '_k8hYLHkl4mHzes0IMyqJtVLwaKvKIkGVP-4o8wf7kc', '389eeeb1.5ZkQWbpC9F9wV4kw7xFwbnIc3MLsWGpsVBq3WVTq8oJwfRNBx394ji61CeCgulbZ-ntARrKyAqFJI8I38KLhzg4RC3noaM64equsi7mwMOiGKqt0Out_p-Ipai0wy1P2krpSkcbnUayzihKLEil5NRCY2L1XVe9ZvnjiY4NPpPu7aahqoUXybpluVmbFNnukGBhqE9lXCL_sCPP-OBqxXVJOMWf_-6okl0rdQE_6rpT5tQf6KH2IY4jeke0Hu9OWCNzgItGGeFFlsvWVapkrDfKOEXJT3G0pnkhq7V0-1Eo2q35XEPn2XSGJcsGBFR7abgPSbBgjIoeYRpvheOiHvaSm1TdBEa-80MM3sSrzAYyfw8vqtTLxcA', '$argon2id$v=19$m=19456,t=2,p=1$/Li4H1p6860uZtnoLYYg7Q$VHwFOo8v1ceeK34ezjJV1t6vAAqdOSJ71pEA/u5vOGU', '2026-12-20 01:37:13.212+00', NULL, false, 2);
INSERT INTO regain.customers VALUES ('sample-link-1', 'UrDthC3vm0Xb2ZL1UMyG16oYsNyNaGaRHZ87XU3Qv_4', '389eeeb1.8VhBLfk9vGFcA9jrMUcqw1cwJRO-NY71_nwY5Zdug6-1ZR32o4dcZ5tWrg7CNC0VRk6tLMudzqpOoWa_5kPjt1Dtfw-Re8GArtjmXLeaxf49WzinwqiSIueWA05J7WaOC9MzG1mA9XogHRRDG6gnl3vi4J1hzW8Xbvip93AqjOdrwF-Lx9SJdMnhv555P1iFvHeq1CEs9_6JbOHfXeo5dTt-eSUxfVtaFeSL3D9HLZ_b6o0rTqeLLo4VoAdadq0VYOSQTnvcJA6YG0XvdVL45VRl42gZZ_E8Zw2g5oNB3MvPy67Csjyui9UcYONuVbwGLwg-yfTwGff6khGS4-_oa3QFNTqP7h-CAfM-mbSRuD2Ong', '$argon2id$v=19$m=19456,t=2,p=1$9M3N68WgrvfDb75BW7iRoA$3Jn40dWppdsYoASKXAAmvJ6t0oCznynWRZ/nCJTbVZs', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('905da155-5482-4109-9c29-23d8114ba9cb', 'A-g6i7H8Nmm7MRdKqTxwI-P1TOh6_kC8neDJuyv7EDs', '9343d92d.Je5pSi6yfuh7HQkgEYq7Mdq7YmdGaoWfgMO3--RSK8AoB8Y_MFj_gk7KH2B0QP7UhVtj4uFNtPw2fliEte--njNSljKV0xPF16lKLaaqhirVI6W8xW-vmSa8qhUMkSiyo21noRQxYxhgaUDyyYAjQsmjw138aN0A0PeGfPBy-D08xzbPgzJXmJjTcfF09HCpMljZYecO4qBNtdzfEjqu1K-TR9oBvu_vPb6ZIuEUsPpmjgBggD_OS8lULnLGe5VvTe8nMO5C8C71S-CDsoIlDOhu8mqfXmqLLsUtZC_d9VCHUeBm_vhveiiHTkMKab8VmFYi-yKvvJy-he8gHFrM0gssyqyVIphWc7v6RnjKg9xi8cxDd7lkXCl9_YsU5pCH9nuIgdGck2r0jWk', '$argon2id$v=19$m=19456,t=2,p=1$jjuzmWtnrcXPavQ75DwrPg$Tx78qaUNEMhQabnFpZyg6OjKqLVh5OSybJT4vUv7wRg', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('aa662dd1-0d5b-4f35-9e1d-ddd2bbcd917f', 'GROPMH9izoki7TTDQvJofD7a9VnU-PDUnOy8mWkjprA', '9343d92d.IA-LLPqSJwSJ-6LsgwT7kQuTe9VRi8M3hS2FwBUiDcRB5R-urF-LUek8PiV3dCniKR3QrxRi1T1Ue8AJxuVPULDavlZnXkdr_aD0gkzo7rnGsjd_fCVMTNweMPLGcM-jKQYqEQt-KDDyGHQeWAhaU4fD9d-jxn2Xj6d6ttpi4X8BKgv66KUoPUIrhM678D-3f28ZaUF1ynwvzWVaar8nXEoJhMD2wjloWBdMOMYQpcF-RqIRoV6HDQBrRwKC5OJPlojOtfW0TNhWsDzSkHaGX7jfOayPHitswf9-PoCLNp4NwVtXUmhnRhQw2j428ORCctwD_SfQt8voW0lNI9RKScf7o4e2Iy9jmGDuXwhlMprGgzpkfC4NtS5P', '$argon2id$v=19$m=19456,t=3,p=1$PQRrAOOwMP/UygCs0yS9mg$I2C4WgOLI3SwT9fTsOjHiJmbI+9Vxi4mAsrDabmSVgU', NULL, '10pdvuzrTjuhtuQJGWlMzOJdj5vhB-XpNoeUorqIJPo', false, 1);
INSERT INTO regain.customers VALUES ('46f784fa-cad6-47d5-9124-1043faad0799', 'JTIMfD0XdfLqX3gbWYa8GBYUb0l_85T3HoYwbDnozqM', '9343d92d.gg_idBRmKh_ioW-h2I6PaM7kFrEwc4jESjNYzJtN0cngnRvJMsHlrdW5wdFo1q3iZXdN_V6ZoHX-p5MsBF9qSOrUf0aa_Cz1_gpMNkTeJaZhAZbEUiRiJeqXp8EbYSUt4ikA4q2NyiwJ3OAfSBCxK6Fdf__gJrr28HOvLv9bHAEFD9vUy5CtzHggH8JBptAOmop-tmA59ai-ZTL1utFRISgeJPexHkRolnaNYIosNIW247FnKmfJQywVLuNucXmT7GiBgp6MvfJqnRgclFWubwqB3aEy8eHPT96IH6RsAvfBi8IUXno5fWbyH0g3VBxWcI9Jn3OsFN3WZPX1pFCkjNMGKTSDdHe4IMRm2Kq-MyCQgmnVnH_nZ7Ze7iWR1A', '$argon2id$v=19$m=19456,t=2,p=1$MWBkXF5079Kf3PJsb2+c7w$T+bq/pY27KoBjYD/rL3e7JliEtw6g9LUPp8sWexoFes', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('7fa5e2d5-d431-4a19-be88-c4ee8eea5a66', 'NsUuDWS0pq7JJ1tenYaIC2afrIGKMnDNUJCehQr2fdo', '9343d92d.Z52-ge_nFVfFxSsZtspxsZShG4nVkuAfQkRHLykHiX57U2t0rvcjT1ORn7nQrvu9ZMon4du_vYE_8nd8MbIGI6Bubz1AoVnFAT6g1cSe0q9vR-cC4adOvLbejMbriUM01LSDe9DlKgPFUpZPNrLHwLXO_F_SYKjMT2jOCbzocNomwuqLmBpXPbBu1W6zDrg9wKAkGRwRin1TxZnuh_MGp7LhbGtnEUVTyLqDA4x6piN-FVyNzPGxxSVxFmDqYwi2A85ofklkHcLPZ9bE2UzkVOozH6FaGw18YYEN7R7FpSchMG4h6mMqWTy24i10LFWhQSDUBxDOrxqTsNpzcNiCZOK3DCoTWJy2lS23zTT4hI3N49j8lfM_75mj9D1E5-zqnVpwcpwSukMUBsNygfPxeRLz1uM', '$argon2id$v=19$m=19456,t=2,p=1$8BGTzqJK9vThVyU4NJ0qbQ$PireDLbub155VIY0v1uLH+q05cZlx2dl+7280On0odI', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('f7c45fc0-7496-4a9a-a850-276f1234a70e', 'OYuFx5cH8gDi4FpulhzSw4HAkB7zBEWbXAPq3xGV-3M', '9343d92d.QxI1W_Y8HN8lKTs9d1Awh3WEHBzVJBma9QNfHlz8tRbWVcEGI60cbOTUwhb_Qn-EqLqYCswwKPWxq3-O-A-ec_a5PP1aZHODYwulEcPxnghMOYuqHZeqV2nWOfJlKam-TbWLjniuQFgv-PAAs7QZa-wBRvzgcb7T6aUAUSzUkwVFaTt2W71JAbH-MaH0bDtI6Q3lBjN9Rpl0q5B601YG-NfHHSPV1QGbrGxddVXLNOuZRnPzvTm2pP4r8c2xLGJK1dPzCbxzOyDz03asxTHBNNCrgTip3vIpcT1leTKPEbZvv0boA6iAmZiz2gKjL8KQz4piTdZpJDIzaAVnJ74w82iTdIA0IDiK_ltsuY2ovwt0Ct7ONOXTzvUH42g', '$2b$06$fAeHobADKGQqAoi5hX04MuEh8hMQRsvqFAmJnOB.MkEyW1bjI67qy', NULL, 'mg7UU7wtP9DSF86nH2OL8VSwByQ27_KOKMYSQSh1MDw', false, 1);
INSERT INTO regain.customers VALUES ('2de2f31e-6643-4745-89a7-c3121500ed0f', 'QiBHp1sn3ySVxyApIgA_Cj8_bV_EynmZitltNz4Z87w', '9343d92d.m-UbV8V7LhXwpOzwJIysXIqUH4mLrxskXyn2HYg8G_QCJBJju2JBlkUAPk7LIijC9sQF3_zlKbwuaaXu5xBWo9MJKSvPqbXj5TORu9pkM_bGgdIrhyCpT7FAfv-YncRtKXb68GW5_ViwGBwlQVB44iQGFhnkmD1p0mEpzgHWhh4KIyuSseK7ceqhqI-_6V75XeTHkZJkQGffn7jVURL3z3uuPeIp7G-afgRPX6al31_YeYl1m93dOekQpnyUxY_90Zh_K56h07-Os0w6LsHBfXj7P0IzN6BsnC2jxyJ_VThBQFcCtDg9VA3Y9s3mDEGfJBPtU9DZZSRc3c4k5fnekYsmFcmy1m1q9tyJaTurHc6_1j5H3J-xiG86xA', '$argon2id$v=19$m=19456,t=2,p=1$XdirUZri/1+AQyHq3i/TCQ$KOTKWOptP4y4Hh31YpU3NyXMQyGLfXT4Z2uH0SFJiJg', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('d39b2c18-99aa-496f-9803-83fa18cd02bd', 'ebVHhwYU3UHg4HsmyBWYjdrSgz4NdmFAcaL-bOl0TB4', '9343d92d.dDmY40vlvscO6x2vLtWbBE8vxzxEQPVFu0blhjdxQmMohwfClqg54sZvVN-e5c7Qp3q1uAWkDfYGszlsSyYLu8DKkIcs_07d9mccK8AGRKo6JVEpeD10EVn_QzyeS4G1o7v9JSRNytDHKDb0K11c38_AyMTVrRkNMT0_MMZ_TtF85_nhqTYSpQoAtmTbVqNURb_7vFW6yyoT6GQBVAAhDCVR6b3X2SUFZ-MYJTICCPxp9r9QUu7_fqimgjdQEiheMHIjX2KrUm9Gs3rYnXrgr0SsroKmSgCkVCKkAAP4OU10SX7UhG8bw544mxgnzjKXnNcwlMF7jY5TyNV8hvZZMJb9r5K66hx-wkxOEur6igHM_XYQpOg', 'pbkdf2_sha256$10000$samplesalt$ZY59F8ASvvgSSXRGEarMrxvd5D4yHuzebt8XdZWN++4=', NULL, 'mDYzuzm8-CR3mCN66kgJaFBJJ-F35aV_uocLfm-px7s', false, 1);
INSERT INTO regain.customers VALUES ('969bf78f-7322-44ec-93f8-6f378849a561', 'kPHUHdayZOoAFY2MsdJ93ljGN17C6cuSPh-Yn3OwxtI', '9343d92d.0HEJn1vlTHU6db__GhOeli8VxNrVjaAb9ia2d9WBC_VUQaR6DZ7skDi6L6Vey0mCPkPDQgM9adOE7CSNMV__N-uPh4DKgtaQ6CYcFEXEeKrvueDRGqCY5QKegXeWHmaUFYpu8M7AHE3amvFOCoKx1NKptVfbc_f3lUv0HL8xjnmlY-Bdof4ujmwYTxjwV-DwqAgy6zDoskNdtx6grq3GW013PN3V-EcmO9fM7L1_qLFxthTXHAmJ3rUH9aLI4Z5UnvlBlZwuUSgZUQSeUznjg6HL_ptHJI4s-UqkCFwdIkS3PoxHcjPIZlaIAFUX--gQlzoWqcdlBaRSyeVA_hMCRkfingT1ZrFpfs7CeSjtaSyJwUXs-39nauQiGAg', '$argon2id$v=19$m=19456,t=2,p=1$pHX0ZrIfxevwitb70Cr0uA$WZ2u6GQxffs6teaPtb3Ch5liBs8r81z5MnSpfOLmBX8', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('4e73a217-5548-4024-aec9-20987b65d598', 'lc5gJWd4NJhh8ox6r6yGa7ddD-z2STGvcPdKyx-c_CQ', '9343d92d.G4h9eMzC67WeryBfze67RfotNDnXZljyjVPwpjbpK92jlbJmYjWplWJOSWauUe3ZM4WEiLQSm40fa6iylDR_c_tdrKGD7UnyljD98G7XYP65NhyIT8E3k0iDgF5-bGgU7dEUSuAQLHlrayRQSdvDdPCkePyZhVn7jQjCFQ8dIBHzkuU_g5uD5UCshs-d5oHfhBChocUeYkGtCFi4bxFcpt1T7G3QE5xTlu7POi9884TUNzoaiw2hfycm0Tw9QulR7YbX0p07f2kejovdfxN9VUarJn3N8kEYS0bE0ca1FrOl2t08S89iMyfo6AjSEgp_5p1NFloq9eH79tUSWAMMW13yC_1eIdgv6DCf3E-dh_lLXKgHi2k3Xov0', '$argon2id$v=19$m=19456,t=2,p=1$DQShcaYKihfBWMzbU+s0dQ$NMsHeqt+ApCUesOR05xBdWK9ie9shIbA5jaPKSo67sQ', NULL, NULL, false, 1);
INSERT INTO regain.customers VALUES ('e880755e-f377-4358-9e73-35b51dfb92e5', '3IaTaxS1bmDGGBaNG2gRHdbxdESV4fIt6Z4WtYklHBQ', '9343d92d.HTS62GqRj5FypG3zODpyPpvkBRnowr2DsKJJpjphR0HW247n4l67T6Y8pVElw1iORHNPA7hZ3olrgMLQ-JsLdT7YtmTWa2XxL2i9aJQGRprkNPy9w0NlMT5lZHfMACMxP1K9i2_mJay53FSvt4h4IGx0FL1ICX-OU5SDEBe_d9P5V6HslzafdfGDtqdprbm-Dplxh2JBuJF2jPFU4YsxkOeNJQnwl4t4V_ARwhpwUE2MaFuOmW5pVRdyVTfcPOG53N87LnwgL5927mRp4ksqrtPvMdgkcnXK4Fts9_Uf1w4vrFQkYQOiSb0j6indc95qISgs9BOKMDZofsa3cKj-99htFyptKNXq6I2mH3MnDqSPttEA6MSG3gpF', '$argon2id$v=19$m=19456,t=2,p=1$2ol3pzkvQhMG/11oG/giBQ$JPx4Nrv1w8yMFpJBgO/lq/7f1wVpsdjrPKozWub1OoI', '2026-12-20 01:37:34.358+00', NULL, false, 2);

INSERT INTO regain.enrolments VALUES ('230a2ee0-d1a8-4cbf-8a5a-101000f261c6', '389eeeb1.KHVK4MHfNDmyGdQ_G0QX2PSMEfeMHRSXZgrMbrC7qLjS2-7M87n-J1VIWecGQH8TRUlttDQsqLaLLR13gKZQKjKQSW4043EQfTudVhxwtpiajsJzBgwEJ0wfBrfYdE7hBtHuDoUl6NwkmOBTeld4AVIPECD0cG0DDjt9bisbtFx5jjbSINk5-UN2D7GSa1ME4MOfdYehJ0pifowtEX24Yw79cvmVztPjYUSiABnBhh-mW1T5edvGKd6GO3GnbhBnJQHYLnP4igSRt-hUMXR6RTN-bFOf6h4JqBsccI3lnRYtIem8mvjL0sffbrCFXTbE', NULL, '6e1eec5d-abf0-41b8-8bd1-e896cd7b361f');
INSERT INTO regain.enrolments VALUES ('2e761e8b-3f2e-47ec-8c51-78c4fb849a86', '389eeeb1.K--o0Uz3v-2UH966kZrK832DjrJcS0txIcd126qLKFbDS7UjPFAc8gOWuXqOTFnJKXenPbNcnpd6VEMfgIc-H25v_baqrJcyxhyC-Q15p38xiYcjfp79ok7A4gDUu0_0VzLf6YnqCbMV18Ieh3TzLqgMlyeICnw_VuI_EW3bTGl2e3NZg8YqChpovS83NwUO67RCfreBeQS9slbUTYph0dUXcaT_nDRB9CirJ-BIeARHUARirZBxIRCSr-k134cBx69xn387eEgYqDN2QA0YCpBAsFdgRBUWhB1jCzUhT0lHpjSIkGEErga8FihS6Bkf', NULL, '64281660-082c-4cd1-b8f1-dcf6b02c8304');
INSERT INTO regain.enrolments VALUES ('4b1a35a9-e5e3-4d23-99fd-9e512d6c6085', '389eeeb1.w5WqeNM0EOF1OBJxOq7zD33fvp72Pab5Cg3qhVTJWHNGUYxN_pGbuYbg503GUvXVpqNbpuaf1pd0H376x_K1egjfzwJtVZWHKMIzrPMlBx2VUpDOb3cJJhXSiDaG1XTmnGaTMSySQPZT-NGCE8eKz1qWcjYDzivdkfsN7n1EMIlOv1XETOaeEwN3tcaz5tM290O_YQ2NCbHJjqZ08oW0EapdDrMtoQJwmrlhQc3MP48tTgnP8EEWv-Pro_8D2-rmwERWOFDVNs2cn7vkCA6irFYJ4A6RsAIDphuFVb1BDZievriXH1z4DEDDVaItSmc4', NULL, '50a2beea-c7c3-4e47-99ac-05b8adbf9ade');
INSERT INTO regain.enrolments VALUES ('6649faa9-79de-49d7-9034-45ced539d233', '389eeeb1.M_Pe7R4dy_2zwrazF0YQsAQelSrqLMQC_tdiLbzd5Qz7NjaoSQQU5g5T5tJc-vkbZyh-QodnjOv7LP_AcMdR45zx4_4W-dDFZe2Mrytq1sP-tsH9YTnaBTBNp4UnN5HigacnT9E9Yezdm0LMBx3RgjnkDsptU_N9yIbYndcMv2AdfTh59iLjn5ELOMi7VzF2qecDdsxbcMQPGC0tKKUVYK-xQo6FKmhb7gVIl4LIhpv0ATI20YhT2_lIKkTg7JU8EQIvbPtigtCmoygJgCAyGcVHX7YPqEF_fAeSipgaQsI9-8W9kbgb9ez6Q2SiWIRYud-A1CSn_kcBsjw83cSY', NULL, '887bc81e-f24d-4cd2-a419-91a651dde7e1');
INSERT INTO regain.enrolments VALUES ('8cf7995e-441a-47f4-88f9-b7e92f1cf92d', '389eeeb1.SedK2BeBIsMuAFU3tee3oElPvmiNuupcNOOpdkFG1XYF2qo3koArrt3KepXuqceJuRr8sbNfx4wBLul0GdUGEJG_TT1Yr7ipBZuwnacDwftHb2XGRYGTieMr0acjFHQXY-j3DWT71HC193EhhgWUjF9S4hCzOhLT2eRJcon93O-Rh7vUwHIENaPx6xbPY6sE_h3e9itTUepFVK4qOTv96aI_t8P-rhZHXzDenenpBFBZNHJX9ODdWjTBRvOHHe4Kda10m5FpY9uZH9tOWuAQjSO1sJQnxXLurI3FH05aTnNpOjonLUD9TYhPCfnWP8kJ9dW0RWfhunpMcFeZ0L8Q415estLL0Wp9s7sKzb6_AHl28uIpxO_cXxPQ', NULL, '0032c458-231d-4a4b-9a2a-a3ee883a834f');
INSERT INTO regain.enrolments VALUES ('9e2f2388-6996-4333-9654-97db372503e4', '389eeeb1.AF0d6QItJpjtVBNcEYnbMQaj_T6t0-74nZU3_Non0TRxayjrcd04p8PV07U6Hn0RTHThuLKfixGtMx737uMy2tIiNY6UtAx7nM6cVQFNHenmeNtywt1xKEofiB56Kv1Lb3o77UnHjrHXKR2BghkSK1bGcw-t-PHJCmyS8SeOH9aZpar0TS7Mg1cF4wyn2yGSljcJizlN8xWoMH5Tog1ZmBvsRmcqEsGEf5R6GieNtILEQT3xZeU94gyz2Nz8mhCXCVZtXJH-wOEl_OYVwz6vZx3nPS9fKUF7h68MzsN_rlJ70jycXySBg2dSq7RdTHt1U2ZvRSku7e9rI0OhlqlU', NULL, 'c16be8a2-028d-489e-a913-1b1e8bf2fee0');
INSERT INTO regain.enrolments VALUES ('cb217e43-e825-4856-b04c-5521ea606c91', '389eeeb1.OufW47t0UpnqNLT_K0b6MbhdB4i7AEaFNGflNif7gHM320GsAeZlHrE3_oMCAETJZaOnQG0brmUzAF5uAr8PSLc4d5jeAoGkG9JSGlTFJuOjJjWB5izlit956L9YG6fHep26xjryB1geiNU_MjHGfw86VPhJBCIZEvl7UCBcHOZbZ77zUut9z9AyfmRuQ0IBuL7nuEunS6DaY5woAYgYNE8rLpuHjAC0s8pKyJF3HoHBZdJDy3fFttdbeqFZbn_FSQeIEmlMTo2MFffKoobtQYRh84oslbXMmsv0UZj9tej2yEsxosp2QF5bEEaY5r0ZfDFLLABQwJdibBBjQxC6YtLohz3j9fh6hWcvJ-wLftXUjWXvwB73zXMx', NULL, '4b4dd5dd-d415-410e-a192-4fd012463f3c');
INSERT INTO regain.enrolments VALUES ('eb680fd9-78f9-430e-b770-230fc078a01b', '389eeeb1.1IrTvy3njTPbxEc8KJgey6P3rgomROYV_SvkDMiVetP28m2aoFRn1yR3V96CZvZfUaUUOOlILAOGmF0nHvHeJ2dhWYtJUatdHenYqkzYuDIkc-pbiTlxAdauxlQJbLjTQPFcW3lT3G5QO3g8HTNU3yWe5GsjNnKNn8fG5H0tZpwlBqbd1ISMFQddKArkcWf4rqjaxbDg6DytPg0soO4ndw9-BZgW-f2xegotYPilLfwz88iYNjLkiZFrYw9Ln6QflI3_1HgBMKzKT_w9zttrkDmUnVzAxI7duWVYOeGhBcUhfaghdt1wKdFE7fmYD_dt', NULL, '5ad1fdbb-557b-493c-b1db-b031ea943073');
INSERT INTO regain.enrolments VALUES ('5f375695-73dd-4514-9270-d9033aa2ce4f', '389eeeb1.HtNWzuyexG_4hvDB8gTH7LVVy536jYEvqbYPPGhBiG2j_qMPdgFVkiT-r-1cxhcWhrn0uYIjOFG_69gWjNVN1w87-C6PApP1q8vByX-RtTeBq8hUBg9VKysg0TJsGch1UlYXJ78sDhMWcejZqehnOAeBpl0qCSYwqJrkuRRUZbjC4xlKKnGsgjRkG9wsgVXQYxSbzOnKrX5jmWVT4Da1SAt9BY-7lH-mRXZ78Z5WE93KHjkIGAXpIKZ5e3bUtK2HtEA0ltRojbuPnGjnTq0hZvcYD0TjCmvsc6O9zhBldQSve2jgnGl3KGDV2c5YSr7g', NULL, '1c571c00-1a80-4af1-8f76-0eec5f56c8ca');
INSERT INTO regain.enrolments VALUES ('13fccc92-fa59-4711-82f7-8ceef3ec92ff', '389eeeb1.lmPG0k47vn8tg3-09wYY_CwRzr-4U8tMLg4RJqWHKYM5vdM83inuc9sXpZOuNX_IB53JQE1Xx-agCiRCvOgxAREkHhw1JF-0brq7AFVKg7yixxkd3u4fMmfF-LBRJBQpEG5-DA6ZLTN_8IaCU_TThym7W-XCyNIFQmXjKsrDIzlrJp_Zu5gSRWItfvtQCKJOU8PpSPvguBA3NXNMzY0Wsivc11jxKJ28rulULdk70bIAD7DsgbzVnTalPbj0W_HHrsJ9z92rS01idoPt_hHkdQF7JLmTDlgxDmNTyKs2R9gRRmmqaPH-tlq91bD-BmR2', NULL, '7691ef38-1c3e-482c-a2bd-691a4bc4c2a2');
INSERT INTO regain.enrolments VALUES ('1a2df007-4665-43c1-a59d-06885e8b9501', '389eeeb1.zJfxrN6XlG5IPndd9Z-1i3N7lRycmZ43kauO_34QZc77f4RNtDZkRf3o1ighuMV7DJfTCdoucCPxKmaf0EvVl3ZMQ6FAJWC0Urpm1FoaaHJpIRMDK-J1HdCRA5CQ98HcoLopUAlt9p511VOtf0D19WrGpYd_LT4FrNJh9B94uy_hN1edhgPfMbkXSeK3j0v7ezOG1w76oRHqdAN9w2GQdl1Rti5yzYsRFFwnjq6rrrkExpaAlnBaQex09V5S9ut86uI_7XXD2ubiByHwXybtaeZwB3sAiF_4VRfXdEezfG2EPVXlRc2UMemL4YebS5up', NULL, 'ead70fd0-b6a8-478d-b202-a4ba95e9263e');
INSERT INTO regain.enrolments VALUES ('sample-outside-1', '389eeeb1.wk-a-LMEf5OtKy7Se1FMDE7SA66JLa0WlLFSrtsEYSQYqZBHu7svACumnTQwVr5N6C8EnYqHeHUz6QOiqRcvacnqV5RuvTizlKATG17Wb5KHRY0NSwlyKFymXt-75NRO0qtdGd3s-LGH8XWCg6eQf5vpFEcNi4iKR0jPF-dCbqujzv4Vd_mUKdFDYVXJr6I_os0twnQCM9NaKD-0Nlhn9QbOqB_rexTPKibrMj2JHeNQuWGnS7m9b0czhCTNHYK_B4l-Vp-qjR64u86BQkzTH_jjt8NvfIMzVtAsAKWXOIIT_l0ASUMG9snmVnUwxUfc', NULL, '59e29359-66fd-4776-8541-bd9b89a6a49b');
INSERT INTO regain.enrolments VALUES ('93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', '389eeeb1.xYzsbCgKZXmqrhOO7egEll0TQC7oYgJNkSBMaCIoCQRP0BWXg_AlZ2z5j7Knc7kP4Mks_n6Z47FkggGcMCkYgb0EKMmjxqQd637ou9rwN1Z9VmhFxihVtYibnZbJMKdQA5S30jUtE11CwjGNXP9OlXKBxWC47WRyNiN4J1GgEfh0TyOfQR4pjunvTMr9MRG9bOD8fgbrzrxAur6MbVs_IMeksLYGSxfr9xHODwNhplaYaBXvfbCuO80ElTs9BlBzb5yoMuURxCRSmZNRRgU_8haEnSQVO3xQPqWWatGLauxL_-INU3J_fehfuV0ca1wP', NULL, 'c4e3aa35-2488-457b-8eb5-4c6453d85f59');
INSERT INTO regain.enrolments VALUES ('ba9b0cdf-25d4-48cd-920b-b0aa1c315a12', '389eeeb1.qlJX1FKhzN8Fgwe2kUjh4qIrSoeYJcy_c98xyZMmmH3BQkD7l262tLFPPiroYRe3rqFxDqfcWpBPiixgK1Lr_NLJd8lCSuv0MZb37pdeLPXw-jA90L3zOPoegMNUFBLAxKewYlz0GUraqa7ZPin-0uVZj503DpOW2IY9mE5EmSrIGCF_GLEcg9H3eNXqfHi_bZ90E_TfqDvnlLoaIXUsKJgg_xMC0lwBcjAC9Y12v-fYW4AMunyWoqBkYpRwEG9xaWjBMKWtljXk2Jm0kgdh6jyL0qBvZ6sFJMVVaRa3oUHTFDsP7hxUK4kxb7OdheEb', NULL, '420f52d4-cdf3-4935-a7c2-d56ecfa887e4');
INSERT INTO regain.enrolments VALUES ('d95b2b4c-f733-455d-be1f-1ff55cf4b2e2', '389eeeb1.vtIFFzWC_t6q9IHYoe5LVKEKAd4bfZXCXA8NHnxKMiogC-HpmguCgLcKK9dorUE8Sl5mVKIg7dAG0tdubM232VbTKH6nR0igLXbefXSOqlllnS39fEZywgbKTVEtvVuY-XTY2O2s9_YlnaoHwGXVD5opizhosmr9w15wknYTd6qSwcO3FhjZQuPaaRdG3DamHJaOUPc6omeqke7noF1cPzx8vDc7vDxpCgavpZyaMBuop0w3qxWNsYOAqx-MHoIhaN7IHWEPQDO-egXvI8UXDmBTbof11JtlNWgi5ZXtkqv8OVTvEUWPJ3v_cuimKmsQ', NULL, '9ef7556a-6139-4827-97fd-6f5e6335ee2c');
INSERT INTO regain.enrolments VALUES ('da3c8b01-7791-465e-9ba7-8cf338251a06', '389eeeb1.D8g4Txsww0WLdwm8Cbh_NIka0I2Sgsm2YwNk3uotYcaTnBEMqWnlOq3r77LsGj_Qx3cYIt4caaO4sct10yO0UjVDd8pDstMzklUUieU7PCRycjtop-K0Kc99ZE-u3bl2qcO-Id-BAM-9knftm_vmUQ5KYpc_v8NncKvVjCLNMxiyYx3AcrMBPxPnM1WQNbgJb6GyJq02VhuJXPYj3G5c4mskkCzAD5OCI7XWvxyIoszsWf8b7GDS75L2aO-1n7tym-SJbLhaJln3qY1x_t-JJlyocdOTS6KXB4A9tvPOhitfS_8Ix3aaJtIqqf1rxd39', NULL, '8d825697-717a-4d44-ac27-cb13af606b62');
INSERT INTO regain.enrolments VALUES ('5f975e2d-4c57-4e5c-8580-d2c30e696bd2', '389eeeb1.bE_Mm-WEej3F_TwdE8faAEO_vprjAAirFIaXRk6Y409Ys1zBXfVxfRwdOSJb1DS9i1oqJte1xyu0LUXqdRT2Qh0R_5B6IpSymfmVqsik6vRbWqxN2ulHqIN3-hkFYHSOpbu_LB_5H7OE7DHh7QWC_tyeTNAuu-n7Fq3TFdJs9spMvcymkz0sPRaDY6okTNbs1cNZAWVceWQk_537GqeFxKxphHjkEaHU1F-5e4crf_zURmDnfCZsAGuboAAGvgV8rPefAOmyEIcPZecAzU4jjT7AVsKUYnpWa2_OiLjOZFL8UGsF-mEvsEvAHEGeYCtk', NULL, 'bc68e650-2d73-4e18-8cc3-e0cba7cb256c');
INSERT INTO regain.enrolments VALUES ('e29dbe73-d15e-4b88-ae36-097e77a927f3', '389eeeb1.m9fFeXbYurV8dJuSJfngiCGRTOxENJwkoHEp_h-TYjVJ-n4tgSaDzBrFuvoW0PLH2vg80Gyi-RmhDmKKDPw9Wv7PH58Bg-vFrSBkfYTkbcZl-M9Lu0Vccq--AhxypLW0aZnDNQ4tv9n8M4ktPB52enLdt6brpPu6TXnB_RaYR8C1GoJ8iNzREdFn-GToYDPf-ZiDx79xHVNSzz_Aenb954UcVwoI0LIccmFlVAlRgRMqfMQVi3UxPo3Kj9LxrAGDGe5zDSft0INYvhjus4WtZ6Oo_0ECy-WiN4g_UZ1EE5Ra9xooKhHm1O35qr11znok', NULL, 'd43a2af8-c682-4812-9eff-601134da35ce');
INSERT INTO regain.enrolments VALUES ('2de2f31e-6643-4745-89a7-c3121500ed0f', '9343d92d.U9vjXyQ8QDNng075_kACSo1v7B9ZKKTk-GLdv3uOib6uhOCkClnpTABood0lRmX5U8LbhFAPLxnl724C6dDsoyY0061vw3X5XXB8_UaCIRfnih2heexJ5pJgAiAdgG9WExaDE44vCqINl86HVT27itDl1y_ch7KBHPS5utEPGq4XYEgVMlCIBhTqwfgeyK4GSQkik7Ov8ad5u7Nl34QteY6Db5RwxQBIhGDnv3m7FX59MbkOYKMb-uOdhWn5_owx_QMN91L6SiK-0fDcChDDRpWOaIORc9axzDEAaEO7zZgpe_u3dy5MgClTVcmoBB1fWQGOo1LUR4qsDqb0GLurc8XUOpDmWee6xLxJ5McniPMWeMCMCgdY4ne4', NULL, '7b5097d6-71be-4215-a264-4a7a6b13102e');
INSERT INTO regain.enrolments VALUES ('46f784fa-cad6-47d5-9124-1043faad0799', '9343d92d.HBRHAdZ68fvq98lvINq6ovYqkZJcgux9NXiVCBI8fxk9oXZlZPok16dn-KpGMtmB1wFLswMC53c-Gy3oZdO9ZvTOtJGVfeVtLcsMhCme9Klf5rJL7-g4YEZaMUDfBeQYQeq4xJJK7FZkNknSS4u65e7JsUPurIi5KygdrgTh1GOI3GyUg8EMLurck1dY5CkgAobEvsxf-dXcJU5Fr7cLAU92hkaqnomLDXaYJQpbJiKEa7aY-OHbD0UZjehDg03EAXCsKBkHs4Xbh8u_3Ma3Imsr0nOXPlieap2im30AQQHrS-r8hszRHKnpXRDKRH0qik1ZRSY75_IeXMMuVrdANp8Onk4_p-oGgjjeHxsQ50chUDBF2xRH-8-Z', NULL, '74ebbe3d-7c85-41c5-aaee-af01ce10acca');
INSERT INTO regain.enrolments VALUES ('7fa5e2d5-d431-4a19-be88-c4ee8eea5a66', '9343d92d.z2fBsG79wG13rnU6vCXtCAZhwSbibKWwfqiaXFTdrdGmhQqi4LYSifHvGZnLfZ8yI5dofOxGLYpy-iDWM7cctJofz0-2T37vm8b4CGRxOMZYHP3ezw-R_1wcXNfqDOuq9GNXfhNDWZuOrV1UJcxYxcQ382jiueSckLSvDwNQMl7_4hy13R6yOndm_IzzHR0drM8TrB5XIl4RqmfJr_A1JRC6IM_jc5U3zgJr5VZSFq6DDk6WCS2_JpHzb2Ybwx9qYek7wZ70ROunT3_CbPtEkyQNjZ9gfdHZVTz-mDSG3UBN9Ktv6aZLtre65FRtzdCw', NULL, '9c63cafc-f098-448d-ac25-bb669d3c7e2c');
INSERT INTO regain.enrolments VALUES ('905da155-5482-4109-9c29-23d8114ba9cb', '9343d92d.UPcxod-or-ehcwZH5sFYOa7fv01cMuI8Ez1ccHeIvKuRT9PQQdNuu_SJd0PkBUUExdt0TFhL1x-5q2S92EuTeUnSmFyv3l6BDr08JGiGvPfqIIZluXWPC-GG5aanTcImwl9kKtQ9SROUJ5GijFDJOk_9jWHZuJQ7fcUcy5klK_spQAGNASm3NVJb1Ob_t1issXP6aorHgFXBSJNSipBmJ9HRpmP-695JU1Ayd1cziBHEH52FTIhfC1JiNaSfZOMxzP6NhiockHSg510g_3CvCwzczEo85Xj95AIpsNx3wxbOEPQOUn5lk55tnM6TtLWe', NULL, '079f45c3-91d0-44a0-a513-662786bc3d0f');
INSERT INTO regain.enrolments VALUES ('aa662dd1-0d5b-4f35-9e1d-ddd2bbcd917f', '9343d92d.k1RmPdBmyJaZOc_MvsjB9ZUKUTn9oT9fu45abjEcD37l3rffA1kaH9_hHmg45LCSebgoqLYc4MYlKM2fh5vjBMlbLv-wcRYIyU7VyLxXzowT8Jz12GYsZOSeV_eXqnebO24hwElzh_AufqSylWe7ShzcBHCFzfNYMIMxtyf9R8o7264y7emQsLzESiYF1VvEKVSuDbNrk5Wpweq19QD2SAqFJOAD12s2bZpmAnwpk985thCUhBmqysXNAjo-yRUeGG9ygxoY8HpuqmHlflgURWd8UbkmmeW4gOdUvxuLRkOAJ8Ya3kJzQM6zF5GetYHjidRBT0UhW1wjGGbebaWX9rI5oodex-oNlu3PMUctUTGQYE6Z9dTCqOe6fE4dkhgkF17Wz5aJTHuV-YPzUpLG6pHaZz8lQ8wAG3uxd3xTqCDRiI3AtsmnAQU', NULL, '34c4789b-1d25-4835-9e90-49e80f28f74c');
INSERT INTO regain.enrolments VALUES ('d39b2c18-99aa-496f-9803-83fa18cd02bd', '9343d92d.mKn-iUa7PztNNvf38RRDRxeevHLs7RsUkDZGDYh_KKLtbNzMuR9okApK3iDPi1cQnQYDl2P5S3WZSZMLlaKJa5pgi-QzV2iEe5Qy6d_OgNwC4VVrFtar6eQ2Jd4IH_1PEVOkrDwcVo8n8c3bNoP5eMa-dheSfM63JpWEslGt03SHZcUwX7X9nSc3r7x1Wr3VMGI8ujJN88qCt4BMsndew03nQUZjsYkPsqaYyKV_1p8V-izI-m2oyf4UTxE6ZY6x2zd9rtrMtMR7Q6vL6ENeu-Anyptrg5EgbVZbcpCm8nbddilQXQ1EUbus0v119OWhGvvKzJ6dc0cMe_E5lfsmiIABIYLbqnsZLrbTMOiSNJ8p1P5LQyBN5oyDJbPp', NULL, '78ecfacd-e1ad-42ed-a016-aedd302d23c6');
INSERT INTO regain.enrolments VALUES ('f7c45fc0-7496-4a9a-a850-276f1234a70e', '9343d92d.EzZdR8Az1NyNhostpo13opSFSARdAgpumswhrC-QGRNi5fejUkZ-wUpKhoCEdj9Qug-wQwi54aGkjS3nmtI3-pfaZr09HoBsw6OZR6tA8CrSYGF_8eFKCjJDOF0FbtsMsJ6o54fFDXaqJm6BLm9B38JoNp1MI_NEDfWOLnTTL42vVVUZDRTwsZBvvYm-vENRPWqeRX5uFZI8ppJLXe3NC__NJbLiQ8HVqMpmdNOqHU5HLVyka9By82MyU0yUHdLAh02jQamdIvgzUgAjWiDJLy9YXmSbkCL3CsIRsEwPVPhpJSN3WK5_vZl6yKaF6elVoGzLVQVGEa9Yv_2nEp39', NULL, '314a8730-b39c-40a2-b51a-bf8322e26fbb');
INSERT INTO regain.enrolments VALUES ('969bf78f-7322-44ec-93f8-6f378849a561', '9343d92d.MojspXTF11QQaj9Nuafa90WCBirXnVx61Da7vwoi5oD3LO5M2Zmgvo16gVtfefAWCgKUIJhe4ZdGCFCPvbKbAyErnFrsic5n50YUAOrCl-haR4C4CNbpcLa2UICOO2z3JqsGDc3l6myvPZ1-sYGCwrZajwLMw-DYKSvZxYHvLpJX3NDm1_KmNuvnZjYWG2O-r3LZunM4qTBw2mT-cF4IPEgn3uwoI6I-fORmI6DCtw84v-xibHT4b1ifWcGzTS0z_yGqemw7_T8gWJ-5I8oc8VHztXCnhf6MwBT2CYzCxpeCJPYh1Sli02Zk4M5XBU_V', NULL, '754d4fde-bdd3-4f39-afb3-e1b2176753bc');
INSERT INTO regain.enrolments VALUES ('4e73a217-5548-4024-aec9-20987b65d598', '9343d92d.G94ys9399d5g5LQY22pqW91nbeLMJFH-nJCtG_Vf39xSb31AVFZeWGdh2iiw6dimeL-JEKKRo3pp6Ug61GiimhBhCAkZtfDCD0sMZzJGhOzdyP3vbD0GtZGvMdQj5F2TIS-_d0OrnbDxDH2FNp3MER8jIvjKBKtnKoG7yUK0hcGjtc5PIN-HQzNi2RQyoAse44WDUz-yeM5AtMST6ut5X5lzU4U8SaCMaIYbj4kdbcxLbkZ7gwUzeehOzEl0cPCUrcMh0iqWboF00BLy4BSYGvNpXLRnNcYGiQ8fuGjNYBSRpNCtSsoUFz-LLCasNr64', NULL, '3c1d05cc-cb8a-49fb-8d8c-034f12270bd2');
INSERT INTO regain.enrolments VALUES ('e880755e-f377-4358-9e73-35b51dfb92e5', '9343d92d.0tjK2YKSGtsXvWx5j0sTvUw5vXdkpu93196Gb5zojT0ynA3KLYlr65T1l1riElHL8Vc7HCYsjMeWcYzVoycO7Xz6qAi1Izj1oshNoVFXJbcRmzx8xDIAd-1d4I6f35y_2dcyajfrETu5mj-nVwlEQgaP3L-9jpti_OkpyjqkdI5UKg6NIyyRjlIBgjqmF2BxDp9elbCj5-OtT13pLIPNM7e9HTDpe0zgNslvWgNn54crAHvo8Z3Q87WqSwZML34thTSR7fw2AW9p6TVXCteRKJ90XfyGGY2_Hb019IF_QruNb2ayFPQ33BGGivJY8XHb', NULL, 'b8b78ffe-e5c5-40b9-bb14-fca413d2d903');

INSERT INTO regain.inbox OVERRIDING SYSTEM VALUE VALUES (1, 'ca0b43fd-b21f-4f33-bc53-5b35be1a7bfd', 'ing1oKMF5PCekZyhMqNWdspY1mS2gIwwj9GuOWU1GEM', '389eeeb1.QtthlCzIAI6N5KTLuPy_JTJ9zVUnSLZBQcB_cj0ThjIwXw3dd5AcxdLmXEoBsX-77ugtnO7VtdfX37yjV-2pBiCIFyOaBBy_Gx78Zd6l0l1K8gWLDyiuJq5eTeJq09csG9yNXUTYYK0_gf0vw5oK_gp-n1pNZ-KKnnQ6zyYJ1awPSR8BvvckLHQDvnS9y-Rb_b4hW2LIVXnAojVZk5YuYsmz9rxRp7OyB-ollhD5vfKBxIdI7gIvZEmu7HIOBxfXMskCqud37tbLjYlXIsS49KxNYQNW7oXMMVDDN5zZxwoieCB8n0rOGTc5rg4r9iSeQZMo_nDHhW5Rs_HAAAN1XsSDaMG3F314Pax53DvAFSTWUJB5I67XyNhsCPxzdvX3rD1pKX49z7zfS1xa7PorLUZFatkIffVzG-OgAE-L3ADVkj6fn4unJjqJ8_uPftzQZMyHXme_5FtuwVJIVyxt8Ov1sSxDv5LpwepXCOKZmnxnCEu2F-dj3eHlB42u8I3mJsfRhqP_Eq0IHsvT0yinp7iAi13qzOG18wj2BHpLeqv_6k-i_4Lzjr6oGP0Z-DxczDwyIrOtfcydeu94UnRRj61VZcACf-3AkrJWzgv4tUpKJA48MeXgvtqiKXhgvMBbBg1w8TBYIMT_-9DVvGHtAL581hO6nLhq-6eg7xne0zwZXDklVKWe2r24m3OoOHpFUxdzQ0Pz2qVzN8gNPYBcHhsLiXS2KqrkEri2QOaH7TY31r-Mn1u8ksNciIpt1hIucM7F0SLA-Jhisel30p5GIfLczequ6YYS0e6dfCLVXdGP_dGJfvWKp_cu5uKsFQYrvOs_TnUGjuQQ7o_CPSTttF563DBGj8HLSYhlYgC-Sjk0d6MaM9rOq6O1QI-lOZSeW1ios6a786J-bWzyIlKok3pr38IZ0USSVvqdVJGaRc250T6ykzOionHp5AIr5iqGexbBYEKew5_AaspTw-kT58Mh954dkTAbB64zq3xDhBpNEkKIxaoCLuKoQEZuc2Kg2fUnb19Unz4k9UCQ6Ea-EABqk9-mD4nQcervMoodiwS__E9M2TWGmV8qQXqeO5DXMgrktOndhrbaW_p0MLQ-EOCDTjMt0PyWDNUdD7VmLTvHC2ZGDL5oeKzp7v_xk8hfVo3d3Jx1n7Qj8yHw65QwqQE6qKG_DV1e1ub15noCb2nZUUDDDz2dIDBMnEI8ljoAno5xS0js4imgjEKjtD5HPDa32s7A3QA1O7MR6_Esf0GHJqIb0DkSortk1vekuZLgcFu6wB7mTsYb6qR3iJpqXqO5_cI9sld9V5GksRXzd6qFporTGHBFDaZWAgVHgb2voMAGjlBWAVB9CQajsRQI-zkx7QlLg0mwnCiYMdRSaonLsVR0r_YFeKBW2q0MWI8VWDD78-0M3A4CDvkNRp-VZpxnfEiF-_t73WI-4bILGru7pNNV65NW4N7703VlGkaUKk8ryHw0gFzm31-hEW2ZMoeqW95tJNnwF86BbHcF7hlDJQX29RzN0iXG0JORX6iTL0hypSWKxlUSMaqVuNltMR_1vZD6aHajBO-r8MsZkWaVWZJKsnOHahyWHXsMSAvLkRysSLrTHYFo3VcM1A1RcEN3lQqbiPmhTl8lXz8w2l7Ju49DspH9r7G6cqwUvi6Fi7pom2Ji0JgaCVMNP-BhLzgGt4sTYOH6r_2CcRcJbe-0epOZJQ6m3TTXUZcAlxDs3oGmNgQWE1lDisMCyuxSL_3fRuv-mDGTGOtsQSwmaclWs4PDHpHB11XrVViIeS6f1L9M-dNQQJiHGVlaUmGMcSCxA25p_OhYhNwfweKxKVr8TQdgsgzaig34k5UBT_trH2_fVwBDsjarAz2pglNmiotWQOR3nvsAcasdoypxdxrS9AlUzOCjF8qdLchd_HsigkzwuQGmPwie6Kstg7JeJzNKaQ1Ywg-UssyBOiQHeITxtX-1p1Bu3feuv2nty7dgll24wuT68NKiC-GfdXjUtsCQDwasFM7liYJ_sa0eSbsocCh4Idj8uApUREvO3pYTk8qX-OnBpEAuno-xipcI5rLU0SiXGyk01aHNlAIFeHTnImxRcOXzKUVCqQbnlKNVFaO_zTwSkR_z__kgpS2ZrI94xswe7AMnNQc4hNPO_EfhHpKvsOIfTxLspYdIQc11PGoKbdeMzOqN5jt1RI96pG_tR_CGKEESRey1PZcEjZO2jeqxAo4txv5g1NbqUxXBMU66GXKFjHeuUZYhY5YoBlvofOsMYO-Tj4ihl2vCKPEDG9fDbys4N_w9k7BI5-ueVg6yVAv3rrzvyjwP7r4uFsz_YlqMmJ6pYFAp0jcj8_qYgNFyU01-YhbHVRXk6Z6cQEI', '2026-12-20 01:36:41.649+00');

INSERT INTO regain.installation VALUES (1, '389eeeb1.sweTmAGtw2qul5F1dMMlbXtCf6ss-_vbB_4GwoRaXxkAMkf6Wj6YOji2uqts8ssahlnYI2suBOveByIEu7KxGgOYqYkVZq1Slb47PcBmnGH_Fj0Ldkhya909xq1t7g');

INSERT INTO regain.key_uses VALUES ('389eeeb1', '2026-12-20 01:37:16.152+00');
INSERT INTO regain.key_uses VALUES ('9343d92d', '2026-12-20 01:37:36.475+00');

INSERT INTO regain.messages VALUES ('ca0b43fd-b21f-4f33-bc53-5b35be1a7bfd', '1a2df007-4665-43c1-a59d-06885e8b9501', 'b5c03b5c-d382-4fea-b8ab-f8d982421213', 'email', 'code', 'sent', NULL, '2026-12-20 01:36:41.611+00', '2026-12-20 01:46:41.583+00', 1, 'inbox', NULL, NULL);
INSERT INTO regain.messages VALUES ('f94d83e4-e112-48dc-9268-410e55539f6a', 'sample-outside-1', '27f44f03-290a-4ed8-a2a3-e61ab73f7006', 'email', 'code', 'sent', NULL, '2026-12-20 01:36:48.556+00', '2026-12-20 01:46:48.473+00', 1, 'resend', '0aea9a5e-d870-4fb5-8872-7c13e5520793', NULL);
INSERT INTO regain.messages VALUES ('d9754fe2-80ff-4d79-a042-10986d34de19', '93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', '300d7e69-5537-44ae-a630-dd0e52bb2e76', 'email', 'code', 'sent', NULL, '2026-12-20 01:36:55.097+00', '2026-12-20 01:46:55.081+00', 1, 'resend', 'd1b72aa3-f03d-4814-9b11-7d5f57f5fad4', NULL);
INSERT INTO regain.messages VALUES ('7eafc61d-8073-4709-806b-21bb0a981e11', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', NULL, 'email', 'answers-failed', 'sent', NULL, '2026-12-20 01:37:08.654+00', '2026-12-21 00:37:08.65+00', 1, 'resend', 'c3713de5-c994-4d0b-a1db-681765172b7b', NULL);
INSERT INTO regain.messages VALUES ('d6077914-a4e6-49b8-a6f0-d3c5772ae183', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', NULL, 'sms', 'answers-failed', 'sent', NULL, '2026-12-20 01:37:08.657+00', '2026-12-21 00:37:08.65+00', 1, 'twilio', 'SM7bdbc0533c272ef3c1b921fbcbae3a6d', NULL);
INSERT INTO regain.messages VALUES ('d5c346d6-8bb5-4db5-be30-d0a38362042a', 'e29dbe73-d15e-4b88-ae36-097e77a927f3', NULL, 'email', 'password-changed', 'sent', NULL, '2026-12-20 01:37:13.225+00', '2026-12-21 00:37:13.222+00', 1, 'resend', '6a119650-d7fb-4eca-9114-980ef3ce753c', NULL);
INSERT INTO regain.messages VALUES ('3a56585f-c4a2-481c-b1db-b27ca0e80528', 'e29dbe73-d15e-4b88-ae36-097e77a927f3', NULL, 'sms', 'password-changed', 'sent', NULL, '2026-12-20 01:37:13.246+00', '2026-12-21 00:37:13.222+00', 1, 'twilio', 'SM69f0cf39e44f81e2f267e001ba1a5605', NULL);
INSERT INTO regain.messages VALUES ('5843d6d3-9c47-4bf3-8abb-390cc11909ac', 'e29dbe73-d15e-4b88-ae36-097e77a927f3', NULL, 'webhook', 'password.changed', 'sent', NULL, '2026-12-20 01:37:13.226+00', '2026-12-21 00:37:13.225+00', 1, 'webhook', NULL, NULL);
INSERT INTO regain.messages VALUES ('83762dc3-a91d-4d39-9810-e7d55ed2089c', '969bf78f-7322-44ec-93f8-6f378849a561', '48f5e9f6-0733-4766-b3ac-5fd761173e49', 'sms', 'code', 'sent', NULL, '2026-12-20 01:37:28.143+00', '2026-12-20 01:47:28.139+00', 1, 'twilio', 'SM724d2810e23f289fefd92d126e5ab20f', NULL);
INSERT INTO regain.messages VALUES ('76bea5ac-57fa-49a4-b236-200584520ef4', 'e880755e-f377-4358-9e73-35b51dfb92e5', '553f0126-bb1e-4f29-9894-f5ffcec1ab84', 'email', 'code', 'sent', NULL, '2026-12-20 01:37:34.071+00', '2026-12-20 01:47:34.056+00', 1, 'resend', 'e0457f86-8fea-40bf-9feb-db07c9dc8454', NULL);
INSERT INTO regain.messages VALUES ('c2be892a-14ec-4be3-a3ab-b0b7c1862b14', 'e880755e-f377-4358-9e73-35b51dfb92e5', NULL, 'email', 'password-changed', 'queued', '9343d92d.UCWupxwHRNHUtedJOoVyNwmyfORCklTaXjW6-5s3EWT5fbU1H-CgP0DVQeWMwW2-_4DsLHLDWwiwm7DcGHKbN1dxw6VvbGC6MITql-FjgadkRzxj_u29BMRbuSfWiAREA0jV9QyXPUaRgEiLyWPifhhOztsMQ2aKrGR-kCvuzvpDat1gmI-quAQU3A2nLgieNtbAMV4odpfxSEgr_BC7ampOaaQ870aGFqWzCpTDW_EoR6X-xVo7aC9H91CG-xToQVWcT0jNgg3y2kIQgZ_VbL2-O0PGgjg3ksli2opEa5I3dziqTSFla_avRkB9WAIcJKr9rI5TTc-R_OdxYeLJsRjTYllJMD3Odp1vxLLCm-nv_TGqe4IeClaN7T2sqOvcjqufPuZ5p8pPrFEDX0akY-rPivUkbhnzrY5jOyW_q_ZV_tZQznMI8C2BB2CLnyO9A02f30pMm-nTtDXbMEBAk8QyJyd_BmhyB5uv0167Dh91STITYe0aQIbfAb3hMyq6McDylvmOywx8YMyFGhiy67clfbOc4Dv16kd3QgKWn78i9rhTcn_a4qbQU__EB2ixoeZf12VVy0o8LRHAXybfP8_pWsBndyJpxN5g24-uch4fiiVGOD1ZhyONonpJ420XrLOkroOoZQbpbJ9GOifiEUMncWOCrM5oQmqrnEbU632YU_EmS-CUwFoyB3v-f50Tx5Wct_oKHgm1Gj_2WgRbzWm2v-81BP4eD0ODc5pMyXOQEyqb2gDEBQn8EWfTvawjveyHdQpsryMEEtJARSgDLoC_sLt6DErcYCfnJnQCRe-FITk5UokKOomywaQptyH6BSJMV804mHjOpFKCeTA9UJs19yI6hOCgEtMh_8Bxof55EMKXRxp6nYRRPQOocJOPZwJ6TF_QGyWv00tu9IXc-fU4PdBz5fHM-aKFlji-J-B1jVk-nxlaPh4bhHd4XYDAgBvu3rPb9V19stNgOkag2M8lerYDDuPBh0BO2I0-XxRb5NYXP_ZTLnTIQ-lDj_G2UX96xrddyBw-bv-3DAvc6lMu6MPDE0MD637PDm82OS4WWZReWdnoWjB-vCZPkEFH4YTWS9af1JCKXlsAeTuXj1vYL6vP7ChdlQBGNTngjyBEtfwj0Yzk5jmpVzPGSPIC8HoPORpNk9xYQ1O5lbu6XkcZsWCwz-RY0Dh905okymvetjMrRVN3Wb9lRC-6uBQzyCPzzObu--Gr1u5rm4epM7UkLFR3sdHTouRVjkuzVo5G6f6Or7OAy3rIWtdkg9jXVN8YMFTINTxPJiS6RYPwQcPI-Dk5wey__leHuod2Oy8g7RZ4WXR2yPGuLfpXKi14xjq29DWyDNyV4zTSOmm5ylOf2c-vOmsDAMIi8NxrMvH9p5Y4uqhVsLCUAJbryMNjWiXdvOYAA6sTRcXgjNdt_8_Td2HsEyGmzHcERKvT7XGdlUXB02iuCBWCnYcVfU4Mmy1Np_7jV87xqV8KT8z30kdiSZxHhl41cIYp3IcYftMOits4VshliIw4npRlIVyKMEZFccOxNNwg3EAZV-RwOy6Ocjzcte3r6FTIEfZgyCcYCXwwwKzU54AGmu7sNr8yZM5DQF89n_I0S41p9Hyn8pBJyp8CAH9hGM-1B8yszxhwaA8xBIyboEGEi10VqOZQ_el_dXNi73soXNBtPdJUT8uRdeKTr4N1hopPvStOXX-A5ESC1-e6YbMdDMG_pWrez_r4-RVSD_sMkHJ9LXNtuXBKCqwQlnOhhDo6LeMq0wWOcgk_3l3nbzjunTFM2s5O4txP1HrB1TDA9osGASe4PswxekRJAPySIQaCIToYxCCgs6UOflgMjw9JKDDGDGLe28S3K3iqwaPzffHk1L11YdlZGxZONS1g1_WWI_WQQ9p2uVsNK_5VUx8nRq3M00G6CbQ', '2026-12-20 01:37:34.378+00', '2026-12-21 00:37:34.375+00', 1, 'resend', NULL, 'internal_server_error');
INSERT INTO regain.messages VALUES ('fe0655a6-0464-4369-bd04-d592abda925e', 'e880755e-f377-4358-9e73-35b51dfb92e5', NULL, 'sms', 'password-changed', 'sent', NULL, '2026-12-20 01:37:34.435+00', '2026-12-21 00:37:34.375+00', 1, 'twilio', 'SM8d1cccba437fc37bc2c902eb9bc2c680', NULL);
INSERT INTO regain.messages VALUES ('0573aa6f-3d2e-4a8d-af4e-3471fca0d107', 'e880755e-f377-4358-9e73-35b51dfb92e5', NULL, 'webhook', 'password.reset', 'queued', '9343d92d.KVetyMf-nPW5F5RhylOiA7dNRem1Vv17IHkSQSam_JPRvycwmGMDq8wryHrIMNUuQxv2aZVRSlvqv9zc4ztkrkYp0ukyrFCY4gnW3cCcIgPcsoT_G1AOus7oroPDH8ICIfj5tVxyzH1Fyy5E8kFpEdv2vQjCds3BX4hrDY2e3ztb1SUrIMKgX7CpRXAHlFRQgt6jlmvaPM2-477hIiXoz9Z2XdEgH1dXX6DqbtZKsLmkcmvfrHJC4txGiCLTjgW08mlUo6oTysJNixEWMbiGoilr-XZxTRbuUFmQZtLsDrXlMhhHQ9mVGoeZ4KXyMwhlMI-8xSBvyruJ5tWx52gfd27BgsnSEjPtMA8AOQ0qNmxiSMY', '2026-12-20 01:37:34.38+00', '2026-12-21 00:37:34.379+00', 1, 'webhook', NULL, 'http_503');
INSERT INTO regain.messages VALUES ('2c8a341b-dca8-4058-a968-61b165779b07', '4e73a217-5548-4024-aec9-20987b65d598', '335a29a6-3734-46dd-aa4c-a070c5fe265b', 'email', 'code', 'queued', '9343d92d.LhIRfD0xvWIJM-fJhtwRLmAp4qeRNsk8xgO3HvZGc0H0LvfSqMxbasWSylEpYEHDmm6jgSthxg24H1fCrdUAQ8nOC9zqD0dpLlER8Evk-3CWaCZrmzH-HcKGkUlugsrh8Hu3y9jac6jgxdMD75uGscOEi9YvyGjeCAOfzqUt8Z6w8LzEus3L6HB_J5W2XUUEokjsZbTvZAa-uRQPUyd415nd-RFkMlnlvop1NE2U_SotlrvQY64pIj-jfE6sJw2VHdJ8AK7tT1NFLA-PSVvwHkp2ITHLZ9GzV_UfeAf53xeDwhQwUTdW8KxcuegcGRrWf8Kdf6gj-MYVVKs9N1Ovyu_cP92GKdNN5duw3b6FQoA0VRaKJyhkOCPG0C1vEeI0uPLnXH51UMPy6D-ngj9R4qkXTv5pnNxogaLBlZODye7a_bwyXnW7gYhjV7ZUW8M_4r7fePY2J13d5rbJzvzt1qAlJSnPHBIPyAmzDQttxinV8qWleZQgzyhD6UtHBatXReEAA38EHmdPy120AuiUX6mYZqGHS5DElbH6HLYWY-SVZ9IHNVSA0e78eRG6cm-mgerrPpfHzmgQ7cV7Qpt9ieS0OvcQ8Im--gxVg8bxj0VhPtKTDjGaTQx-iUDKZ4DJMT5nBIf0JmuIsNSMXTXJspXsphaq-soDNB8yFilP32VH0zAJKHI3zrFCAM4vM3Q8pVPHbQxhtNP7iz0GalPz18H1I5MqeLM4Isz1hVpdtH02JqgIgpD80fQtLLEt9Kgjh1fhV4R7tzrtsQ3Nw4dOnzYH57JjE3mQSmjwN7Qhtr2Ms7AL9IthqCWLioHSmI5MtxsoKCe9jIXqn_FXhwSTPHXG5Ma01zFuspZAhnJuYt73qTrIeOmYyiyr0pgp4WDfAxvVk8Toor03R-QIFCzkCDIPZlt0jhrUphl4mBenKjswhvOK_h13zWVLdZwawUczktKOBtlsCiXZ-0bx9TESLF4qos-XDjgU6BAJkOC0A0LBQ-SVVmkEv13WSH60p276SbiFUT3pEiJu2MqZn3rQ6MGZqmFuSn-VreNrSRvSr8LouEaaWT3cW0XKxEa7DBj94V4fBzo0VrINz_A0W3gRvygNWk-UNc__ZLBs2MVSPjAp9JEDqQzTmR5FQPqqyeyABopQ1zy10ADMdKJqI7QBJwOO9GZpm8VQkXBOgy84OzifemvxNGkeIl-73L7-D9aQb7LLLEwV4tj4rjfAvYBv76-S6BMPbiTpKfsqK93VWzLmV2QQgJt2HUFmupLaw3md7YE37wmLmFsGcxE_Ow_G45Ci-iOKARbuQl-lJr7d8QvPw4dOE163dMkDv73XFft9HhPplvBHEd1KV_gwjDsJnJw2V8Nk1iVse1VVZqmlSe-TfBdBoshynUUErMlNcTrukuOW02WRYREnDdXt1yXjT3IXPZkaV4ujqnRRgH1mJzyFOGnBRGUVTr5SyXdlZKEdnmpeU5MORqQKuW9MKyGDnhUtLJ2dnIR_iGICEpvAD8f9m6P6AfuUQHEcSXHMrOiGqGzR2AWYvd0TxNfTP9kVSsbgby1jsEKJMjfqbayW_S7whU5oXSytjQJ7CJYL8LU47stCL9JNmNBN4XVpTR1kdZy0o6HzRok-xPnSr4WvDiYpkgq4c7wxciwnKjUG8Nm6pAECjXWpUZOo9QAVDE7KsouxEQE512kzkR7VuuLPyKoyRx5a7JFeK6Yl3WGdQeaUNEgkuh8ODbfQS1GTsEci65Z46SbzZOsIo00MHlrc6bLCb75OjuiVyDLzNskNT-A15FQlmtY66G30Lol7hnrUjPXvuPPhczvPUnz43a-naK_DKR4KVLrYG2uHTrt7THCX-8QDkLkCFo8yNZMDuHOu9Ly2XKz01rwaKkwOuiAh-dyBJZI1W40vuDRjQRNRDP8heNFLVTQdgTvWi0jfy2l9CWo0wvd1asTqPeh87CnH8CyjipEh8c1hi7hghgLdNQhrS1sUFQDYIVa66ZmzO_LhoL6Fptmq4gGAQAJsbmZIku8XWTojGTi5bqkRrU8EtyMm_K-kVVew5rEuFp8k7mBjGNsbNozR7svUMgZfLr7W6Cbyvl4F3ORxofYYxQC_j16UtPtz49quBmGaNvmXb6HGvUg1ebiLzM5mKvUWvCBGmJvCTe-wFxxuxJ_vXpKqZuGuy88VVMVKEKtvLyKfL9tZgIAjqOvtyILqPJa7YbbBD819XMx4N3AsiSpeMHeWhGx-H4XwKAt75JZBqPKKhi25ZAJaWGpeQ-nSFzPgQ90V-tM2ncFQFlPa9w5yFH5VK45kE-m5ywj31LOfXciPnL_Yw8NdyN1kxznP', '2026-12-20 01:37:34.739+00', '2026-12-20 01:47:34.736+00', 1, 'resend', NULL, 'internal_server_error');

INSERT INTO regain.migrations VALUES (1, 'c4537a9461a222fe1899fb12731744b7550720785d84ac24e14c6743b2f420fc', 1797708269431);

INSERT INTO regain.passes VALUES ('d95b2b4c-f733-455d-be1f-1ff55cf4b2e2', '389eeeb1.M4YB3rlojc29AKiErEjQJdWHbhRhNpLnmdmG4nlDi9k', '2026-12-20 01:52:01.456+00');

INSERT INTO regain.password_history OVERRIDING SYSTEM VALUE VALUES (1, 'e29dbe73-d15e-4b88-ae36-097e77a927f3', '$argon2id$v=19$m=19456,t=2,p=1$GJE7Wh7cj/NNwhZOx3kcYA$HS+iiFlH4216yB/MOqKHi8t1ER4kpFXgkY8OAsWMZXw');
INSERT INTO regain.password_history OVERRIDING SYSTEM VALUE VALUES (2, 'e29dbe73-d15e-4b88-ae36-097e77a927f3', '$argon2id$v=19$m=19456,t=2,p=1$/Li4H1p6860uZtnoLYYg7Q$VHwFOo8v1ceeK34ezjJV1t6vAAqdOSJ71pEA/u5vOGU');
INSERT INTO regain.password_history OVERRIDING SYSTEM VALUE VALUES (3, 'e880755e-f377-4358-9e73-35b51dfb92e5', '$argon2id$v=19$m=19456,t=2,p=1$VXqKp8lH2fS7du4G8Ekhgw$NJ8kgDy9MnWddli13TbiO/WvFQDxn86oKtwsIRjcMfs');
INSERT INTO regain.password_history OVERRIDING SYSTEM VALUE VALUES (4, 'e880755e-f377-4358-9e73-35b51dfb92e5', '$argon2id$v=19$m=19456,t=2,p=1$2ol3pzkvQhMG/11oG/giBQ$JPx4Nrv1w8yMFpJBgO/lq/7f1wVpsdjrPKozWub1OoI');

INSERT INTO regain.password_writes VALUES ('4e8be4ce-c5e1-4a86-b151-05239b47c0c2', 'sample-outside-1', '27f44f03-290a-4ed8-a2a3-e61ab73f7006', '9x9i7vi69gvAsonpMb5cKcuOrPKhN-k8YQ-iC5QG2zU', '$argon2id$v=19$m=19456,t=2,p=1$pAd9J70Q6kh/aAT51vaMlA$HVNkVGZe2HMITMyFT0nvriGWPmL6SBGvTGs+KdZ1sX4', '127.0.0.1', 'en', '2026-12-20 01:37:08.865+00');

INSERT INTO regain.recoveries VALUES ('b5c03b5c-d382-4fea-b8ab-f8d982421213', 'aN85tAS2-3xl90S2IYJ2OJCg8KBTTNxGQqbqCJd4Hy0', '1a2df007-4665-43c1-a59d-06885e8b9501', false, 'HqJMYHY56ED8DAmIMLYUirwSpmWGQOehgNY7f_xDadI', 'reset', 'en', 1, '2026-12-20 01:36:41.583+00', 'email', 0, '2026-12-20 01:36:41.399+00', '2026-12-20 01:51:41.583+00', NULL);
INSERT INTO regain.recoveries VALUES ('27f44f03-290a-4ed8-a2a3-e61ab73f7006', '3osb6mKHsueIDvk0tjBtmoSXipoEZWH3F42QoNAmlTU', 'sample-outside-1', false, '3sSfq-QYKT5lqg10Q_sm_9bMGrwUY9GKkQLwpqC-1wA', 'reset', 'en', 1, '2026-12-20 01:36:48.473+00', 'email', 0, '2026-12-20 01:36:48.162+00', '2026-12-20 01:51:48.473+00', NULL);
INSERT INTO regain.recoveries VALUES ('300d7e69-5537-44ae-a630-dd0e52bb2e76', 'Qlwc7ylALimFOsIhLPVZXGk7MVWRN5OHAu38AKGvxCk', '93fd1cfa-d49c-4ce9-a18b-efa0eb534a73', false, '3JqZuliwG945S_bEfGtdLmgoV0ZwpE1a74ojg6GO2XU', 'reset', 'en', 1, '2026-12-20 01:36:55.081+00', 'email', 0, '2026-12-20 01:36:54.707+00', '2026-12-20 01:51:55.081+00', NULL);
INSERT INTO regain.recoveries VALUES ('4651144d-9fb8-43ed-8d54-892076c34240', '67W5l6EK8gU_xaJahH_43rFEqFvidxahFF4v5SRhL_g', '5f975e2d-4c57-4e5c-8580-d2c30e696bd2', false, 'Rw8YuKhzP6CBNaBOZqpoj5znqJttm877LEgWGlIC4WE', 'questions', 'en', 0, NULL, NULL, 0, '2026-12-20 01:37:07.526+00', '2026-12-20 01:52:08.884+00', NULL);
INSERT INTO regain.recoveries VALUES ('48f5e9f6-0733-4766-b3ac-5fd761173e49', 'HyfQlj-6uEPckmjDlluLfnXQk0nEbrsL_xG4j7Rkp5s', '969bf78f-7322-44ec-93f8-6f378849a561', false, 'y7hsdqV_FBNHJhiXKQ_N7q98HgLaaj0jltUbsgCENs4', 'reset', 'en', 1, '2026-12-20 01:37:28.139+00', 'sms', 0, '2026-12-20 01:37:27.972+00', '2026-12-20 01:52:28.139+00', NULL);
INSERT INTO regain.recoveries VALUES ('553f0126-bb1e-4f29-9894-f5ffcec1ab84', 'EpgWrzl-bCEsisVzqNVtBl0nOTkfwzMWCojkBibWlsU', 'e880755e-f377-4358-9e73-35b51dfb92e5', false, 'ufFpOr1CGhkxaYIevQbZir6tudk4pg8M8BN1e_mPtG8', 'done', 'en', 1, '2026-12-20 01:37:34.056+00', 'email', 0, '2026-12-20 01:37:33.949+00', '2026-12-20 01:52:34.373+00', NULL);
INSERT INTO regain.recoveries VALUES ('335a29a6-3734-46dd-aa4c-a070c5fe265b', 'yOu1w7fsOX7fFRkHV2gOrDgD8zhnO-biHP6AmLzQB8c', '4e73a217-5548-4024-aec9-20987b65d598', false, 'yhFBGppZOhr6t6wiq5BuwYGPGYdG1CoIy9kdu3VuZz8', 'reset', 'en', 1, '2026-12-20 01:37:34.736+00', 'email', 0, '2026-12-20 01:37:34.577+00', '2026-12-20 01:52:34.736+00', NULL);

INSERT INTO regain.sessions VALUES ('qH9q9kHXoJ_rulbmZ6jhFrxHPy3FK-ImhE4QZUOIqzY', 'ba9b0cdf-25d4-48cd-920b-b0aa1c315a12', 'account', 'TpNn5aUFgwYK2FJlTsALremXLCLcB3x2bv2ZBb2KTB0', '2026-12-20 02:06:57.455+00');
INSERT INTO regain.sessions VALUES ('0e1ClwLz99UEg6h7A-nUCOBQdcN5HRq9bodMBvQasZA', 'e29dbe73-d15e-4b88-ae36-097e77a927f3', 'account', '3e3XEWSkkNFE8yxeX6T5KNil4huCPW1lPPP9D6pBS4A', '2026-12-20 02:07:13.264+00');
INSERT INTO regain.sessions VALUES ('1MqY6sgtFxwDi7h6XXqszdeys8hrkKrWXXkQrwhz85U', 'sample-link-1', 'enrolment', 'AfrfSEWgT36v4UeaSfc8s2XI6sxtO6aE-vYc7qIpU3M', '2026-12-20 02:07:16.706+00');

INSERT INTO regain.simulated_failures VALUES ('1a2df007-4665-43c1-a59d-06885e8b9501', 'sms');

INSERT INTO regain.sms_spending VALUES ('2026-12-20', 4);

INSERT INTO regain.used_links VALUES ('qYba8D6GTiBxMKKMHXTEzHqsvbIQiGJri80rsY3Zyas', '2026-12-20 01:57:16.698+00');

INSERT INTO regain_jobs.bam VALUES ('530fc493-8db1-4976-94ff-980d090e5d33', 'sample', 48, 'completed', NULL, 'job_common', 'select 1', NULL, '2026-12-20 01:37:37.377019+00', '2026-12-20 01:37:47.280401+00', '2026-12-20 01:37:47.284062+00');

INSERT INTO regain_jobs.instance VALUES ('49268106-ffdf-4316-8b8b-5a8429965b28', NULL, 'sample-host', 26868, '12.40.0', 'v24.21.0', 'pgboss:49268106', 30, false, false, true, true, true, 10, 1, 1, 0, '[]', '{}', '{"adapter": "pg", "backend": "postgres", "migrate": true, "reindex": true, "schedule": false, "supervise": false, "createSchema": true, "persistWarnings": true, "useListenNotify": false, "persistQueueStats": true, "bamIntervalSeconds": 10, "flowIntervalSeconds": 5, "warningRetentionDays": 365, "monitorIntervalSeconds": 60, "queueStatRetentionDays": 7, "reindexIntervalSeconds": 86400, "instanceHeartbeatSeconds": 30, "superviseIntervalSeconds": 60, "queueCacheIntervalSeconds": 60, "cronMonitorIntervalSeconds": 30, "maintenanceIntervalSeconds": 86400, "clockMonitorIntervalSeconds": 600}', 0, NULL, '2026-12-20 01:37:37.284745+00', '2026-12-20 01:37:37.284745+00', '2026-12-20 01:37:47.299857+00');

INSERT INTO regain_jobs.job_common VALUES ('c2be892a-14ec-4be3-a3ab-b0b7c1862b14', 'email-notices', 0, NULL, 'retry', 100000, 0, 0, true, 300, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-20 01:37:36.069568+00', '2026-12-20 01:37:34.354758+00', '2026-12-20 01:37:34.445486+00', NULL, '2027-01-03 01:37:36.069568+00', NULL, NULL, 'standard', NULL, 10, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO regain_jobs.job_common VALUES ('0573aa6f-3d2e-4a8d-af4e-3471fca0d107', 'webhook-notices', 0, NULL, 'retry', 100000, 0, 0, true, 300, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-20 01:37:35.794688+00', '2026-12-20 01:37:34.354758+00', '2026-12-20 01:37:34.538839+00', NULL, '2027-01-03 01:37:35.794688+00', NULL, NULL, 'standard', NULL, 10, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO regain_jobs.job_common VALUES ('2c8a341b-dca8-4058-a968-61b165779b07', 'email-codes', 0, NULL, 'retry', 100000, 0, 0, true, 15, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-20 01:37:36.748156+00', '2026-12-20 01:37:34.736574+00', '2026-12-20 01:37:34.749553+00', NULL, '2027-01-03 01:37:36.748156+00', NULL, NULL, 'standard', NULL, 10, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO regain_jobs.job_common VALUES ('022ce3f2-4ba9-44e7-8b6d-a0e1f096a6ca', 'sample-queue', 0, NULL, 'created', 2, 0, 0, false, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-20 01:37:37.322191+00', '2026-12-20 01:37:37.322191+00', NULL, NULL, '2027-01-03 01:37:37.322191+00', NULL, NULL, 'standard', NULL, NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO regain_jobs.job_common VALUES ('b354e84d-7d67-441c-b23e-762632bf3342', 'sample-queue', 0, NULL, 'created', 2, 0, 0, false, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-20 01:37:37.326417+00', '2026-12-20 01:37:37.326417+00', NULL, NULL, '2027-01-03 01:37:37.326417+00', NULL, NULL, 'standard', NULL, NULL, false, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO regain_jobs.job_common VALUES ('f575352b-783d-4507-8c64-8896654c6ded', 'sample-queue', 0, NULL, 'created', 2, 0, 0, false, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-20 01:37:37.326417+00', '2026-12-20 01:37:37.326417+00', NULL, NULL, '2027-01-03 01:37:37.326417+00', NULL, NULL, 'standard', NULL, NULL, true, false, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO regain_jobs.job_dependency VALUES ('sample-queue', 'f575352b-783d-4507-8c64-8896654c6ded', 'sample-queue', 'b354e84d-7d67-441c-b23e-762632bf3342');

INSERT INTO regain_jobs.queue VALUES ('email-codes', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-20 01:36:36.741845+00', '2026-12-20 01:36:36.741845+00');
INSERT INTO regain_jobs.queue VALUES ('email-notices', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-20 01:36:36.750933+00', '2026-12-20 01:36:36.750933+00');
INSERT INTO regain_jobs.queue VALUES ('sms-codes', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-20 01:36:36.753762+00', '2026-12-20 01:36:36.753762+00');
INSERT INTO regain_jobs.queue VALUES ('sms-notices', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-20 01:36:36.757286+00', '2026-12-20 01:36:36.757286+00');
INSERT INTO regain_jobs.queue VALUES ('webhook-notices', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-20 01:36:36.760572+00', '2026-12-20 01:36:36.760572+00');
INSERT INTO regain_jobs.queue VALUES ('sample-queue', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 1, 3, 2, 1, 0, 0, 3, 0, '2026-12-20 01:37:27.356+00', 0, 0, 0, '2026-12-20 01:37:27.33366+00', NULL, '{NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL}', '{NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL}', 0, '{2}', NULL, false, NULL, NULL, '2026-12-20 01:37:37.331976+00', '2026-12-20 01:37:37.33366+00', '2026-12-20 01:37:37.354634+00', '2026-12-20 01:37:37.292395+00', '2026-12-20 01:37:37.292395+00');

INSERT INTO regain_jobs.queue_stats_20261220 VALUES ('55e8aa7f-1837-4221-bfed-8b7413637501', 'sample-queue', 0, 3, 2, 0, 0, 3, 0, 0, 0, NULL, '2026-12-20 01:37:27.33366+00', '{NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL}', '{NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL}', 0, '2026-12-20 01:37:37.345722+00');

INSERT INTO regain_jobs.schedule VALUES ('sample-queue', '', 'cron', '0 0 1 1 *', 'UTC', NULL, '{}', '2026-12-20 01:37:37.317884+00', '2026-12-20 01:37:37.317884+00', NULL, '2026-12-20 01:37:37.317884+00');

INSERT INTO regain_jobs.subscription VALUES ('sample-event', 'sample-queue', '2026-12-20 01:37:37.320083+00', '2026-12-20 01:37:37.320083+00');

INSERT INTO regain_jobs.version VALUES (48, NULL, '2026-12-20 01:37:47.278904+00', NULL, '2026-12-20 01:37:37.369881+00', NULL);

INSERT INTO regain_jobs.warning VALUES ('db1da40f-8d6d-4d4e-a821-cc5e0b2a66b0', 'queue_backlog', 'Warning: large queue backlog: queue "sample-queue" has 3 jobs in the created or retry state, over its warning threshold of 1. Your queue should be reviewed', '{"name": "sample-queue", "trueUp": false, "pinSeconds": 0.01006, "queuedCount": 3, "warningQueueSize": 1}', '2026-12-20 01:37:37.347412+00');

SELECT pg_catalog.setval('regain.audit_events_id_seq', 56, true);

SELECT pg_catalog.setval('regain.inbox_position_seq', 1, true);

SELECT pg_catalog.setval('regain.migrations_id_seq', 1, true);

SELECT pg_catalog.setval('regain.password_history_id_seq', 4, true);

ALTER TABLE ONLY regain.audit_events
    ADD CONSTRAINT audit_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.counters
    ADD CONSTRAINT counters_subject_name_address_pk PRIMARY KEY (subject, name, address);

ALTER TABLE ONLY regain.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.customers
    ADD CONSTRAINT customers_username_index_unique UNIQUE (username_index);

ALTER TABLE ONLY regain.enrolments
    ADD CONSTRAINT enrolments_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY regain.inbox
    ADD CONSTRAINT inbox_message_id_unique UNIQUE (message_id);

ALTER TABLE ONLY regain.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY ("position");

ALTER TABLE ONLY regain.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.key_uses
    ADD CONSTRAINT key_uses_pkey PRIMARY KEY (key_id);

ALTER TABLE ONLY regain.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY regain.password_history
    ADD CONSTRAINT password_history_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.password_writes
    ADD CONSTRAINT password_writes_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.recoveries
    ADD CONSTRAINT recoveries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain.recoveries
    ADD CONSTRAINT recoveries_token_hash_unique UNIQUE (token_hash);

ALTER TABLE ONLY regain.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY regain.simulated_failures
    ADD CONSTRAINT simulated_failures_account_id_channel_pk PRIMARY KEY (account_id, channel);

ALTER TABLE ONLY regain.sms_spending
    ADD CONSTRAINT sms_spending_pkey PRIMARY KEY (day);

ALTER TABLE ONLY regain.used_links
    ADD CONSTRAINT used_links_pkey PRIMARY KEY (id_index);

ALTER TABLE ONLY regain_jobs.bam
    ADD CONSTRAINT bam_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain_jobs.instance
    ADD CONSTRAINT instance_pkey PRIMARY KEY (id);

ALTER TABLE ONLY regain_jobs.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY regain_jobs.job_common
    ADD CONSTRAINT job_common_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY regain_jobs.job_dependency
    ADD CONSTRAINT job_dependency_pkey PRIMARY KEY (child_name, child_id, parent_name, parent_id);

ALTER TABLE ONLY regain_jobs.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (name);

ALTER TABLE ONLY regain_jobs.queue_stats
    ADD CONSTRAINT queue_stats_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY regain_jobs.queue_stats_20261220
    ADD CONSTRAINT queue_stats_20261220_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY regain_jobs.queue_stats_20261221
    ADD CONSTRAINT queue_stats_20261221_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY regain_jobs.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (name, key);

ALTER TABLE ONLY regain_jobs.subscription
    ADD CONSTRAINT subscription_pkey PRIMARY KEY (event, name);

ALTER TABLE ONLY regain_jobs.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (version);

ALTER TABLE ONLY regain_jobs.warning
    ADD CONSTRAINT warning_pkey PRIMARY KEY (id);

CREATE INDEX audit_events_account_id_index ON regain.audit_events USING btree (account_id);

CREATE INDEX audit_events_anonymous_index ON regain.audit_events USING btree (at) WHERE ((actor IS NULL) AND ((account_id IS NULL) OR (account_id ~~ 'decoy:%'::text)));

CREATE INDEX audit_events_at_index ON regain.audit_events USING btree (at);

CREATE INDEX codes_recovery_id_index ON regain.codes USING btree (recovery_id);

CREATE INDEX counters_resets_at_index ON regain.counters USING btree (resets_at);

CREATE INDEX inbox_recipient_index_index ON regain.inbox USING btree (recipient_index);

CREATE INDEX messages_account_id_index ON regain.messages USING btree (account_id);

CREATE INDEX messages_queued_index ON regain.messages USING btree (channel, kind) WHERE (status = 'queued'::text);

CREATE INDEX messages_recovery_id_index ON regain.messages USING btree (recovery_id);

CREATE INDEX password_history_account_id_index ON regain.password_history USING btree (account_id);

CREATE INDEX password_writes_account_id_index ON regain.password_writes USING btree (account_id);

CREATE INDEX recoveries_account_id_index ON regain.recoveries USING btree (account_id);

CREATE INDEX sessions_account_id_index ON regain.sessions USING btree (account_id);

CREATE UNIQUE INDEX job_common_i1 ON regain_jobs.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::regain_jobs.job_state) AND (policy = 'short'::text));

CREATE INDEX job_common_i10 ON regain_jobs.job_common USING btree (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE ((state < 'active'::regain_jobs.job_state) AND (NOT blocked) AND (policy = 'key_strict_fifo'::text));

CREATE INDEX job_common_i11 ON regain_jobs.job_common USING btree (name, priority DESC, created_on, start_after) WHERE ((state < 'active'::regain_jobs.job_state) AND (NOT blocked));

CREATE INDEX job_common_i12 ON regain_jobs.job_common USING btree (source_root_id) WHERE (source_root_id IS NOT NULL);

CREATE UNIQUE INDEX job_common_i13 ON regain_jobs.job_common USING btree (name, singleton_key) WHERE ((state = 'created'::regain_jobs.job_state) AND upsert_by_key);

CREATE INDEX job_common_i14 ON regain_jobs.job_common USING btree (name, state, blocked, start_after) WHERE (state = ANY (ARRAY['created'::regain_jobs.job_state, 'retry'::regain_jobs.job_state, 'active'::regain_jobs.job_state, 'failed'::regain_jobs.job_state]));

CREATE INDEX job_common_i15 ON regain_jobs.job_common USING btree (name, created_on);

CREATE INDEX job_common_i16 ON regain_jobs.job_common USING btree (name, completed_on) WHERE (completed_on IS NOT NULL);

CREATE INDEX job_common_i17 ON regain_jobs.job_common USING btree (name, singleton_key, created_on) WHERE ((state < 'active'::regain_jobs.job_state) AND (singleton_key IS NOT NULL));

CREATE UNIQUE INDEX job_common_i2 ON regain_jobs.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::regain_jobs.job_state) AND (policy = 'singleton'::text));

CREATE UNIQUE INDEX job_common_i3 ON regain_jobs.job_common USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::regain_jobs.job_state) AND (policy = 'stately'::text));

CREATE UNIQUE INDEX job_common_i4 ON regain_jobs.job_common USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::regain_jobs.job_state) AND (singleton_on IS NOT NULL));

CREATE UNIQUE INDEX job_common_i6 ON regain_jobs.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::regain_jobs.job_state) AND (policy = 'exclusive'::text));

CREATE INDEX job_common_i7 ON regain_jobs.job_common USING btree (name, group_id) WHERE ((state = 'active'::regain_jobs.job_state) AND (group_id IS NOT NULL));

CREATE UNIQUE INDEX job_common_i8 ON regain_jobs.job_common USING btree (name, singleton_key) WHERE ((state = ANY (ARRAY['active'::regain_jobs.job_state, 'retry'::regain_jobs.job_state, 'failed'::regain_jobs.job_state])) AND (policy = 'key_strict_fifo'::text));

CREATE INDEX job_common_i9 ON regain_jobs.job_common USING btree (name, id) WHERE (blocking AND (state = 'completed'::regain_jobs.job_state));

CREATE INDEX job_dep_parent_idx ON regain_jobs.job_dependency USING btree (parent_name, parent_id);

CREATE INDEX queue_stats_i1 ON ONLY regain_jobs.queue_stats USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX queue_stats_20261220_name_captured_on_deferred_count_queued_idx ON regain_jobs.queue_stats_20261220 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX queue_stats_20261221_name_captured_on_deferred_count_queued_idx ON regain_jobs.queue_stats_20261221 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX warning_i1 ON regain_jobs.warning USING btree (created_on DESC);

ALTER INDEX regain_jobs.job_pkey ATTACH PARTITION regain_jobs.job_common_pkey;

ALTER INDEX regain_jobs.queue_stats_i1 ATTACH PARTITION regain_jobs.queue_stats_20261220_name_captured_on_deferred_count_queued_idx;

ALTER INDEX regain_jobs.queue_stats_pkey ATTACH PARTITION regain_jobs.queue_stats_20261220_pkey;

ALTER INDEX regain_jobs.queue_stats_i1 ATTACH PARTITION regain_jobs.queue_stats_20261221_name_captured_on_deferred_count_queued_idx;

ALTER INDEX regain_jobs.queue_stats_pkey ATTACH PARTITION regain_jobs.queue_stats_20261221_pkey;

ALTER TABLE ONLY regain.codes
    ADD CONSTRAINT codes_recovery_id_recoveries_id_fk FOREIGN KEY (recovery_id) REFERENCES regain.recoveries(id) ON DELETE CASCADE;

ALTER TABLE ONLY regain_jobs.job_common
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES regain_jobs.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY regain_jobs.job_common
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES regain_jobs.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY regain_jobs.queue
    ADD CONSTRAINT queue_dead_letter_fkey FOREIGN KEY (dead_letter) REFERENCES regain_jobs.queue(name);

ALTER TABLE ONLY regain_jobs.schedule
    ADD CONSTRAINT schedule_name_fkey FOREIGN KEY (name) REFERENCES regain_jobs.queue(name) ON DELETE CASCADE;

ALTER TABLE ONLY regain_jobs.subscription
    ADD CONSTRAINT subscription_name_fkey FOREIGN KEY (name) REFERENCES regain_jobs.queue(name) ON DELETE CASCADE;
