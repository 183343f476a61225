create table if not exists result (
    id bigint generated always as identity primary key,
    fitting uuid not null,
    finger varchar(6) not null,
    json varchar not null
);
