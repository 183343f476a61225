create table if not exists result (reference varchar primary key, shopper varchar not null, json varchar not null);
create table if not exists ring_order (id varchar primary key, reference varchar not null references result, choice varchar not null);
