-- Sample data under a test secret. Never edit this file.
-- migrations: e896efec6bc757c192362a16d207bb0b4fdf7865f31fcbedd1834481ac9b0554
-- cookie: ogjhkbyejfcgvkudgjqjd3mwdg.1.0edO0RIotshntyWR5Gy_EY4ZZm75ReONZMx3ibLXfNg
-- link: U7AJYXFLQD7XAOL6PD2ZEN63FR
-- key: pst_SQ2GD3NLUFN4H3I4EF46R3Z3HA46OV4ZVEIHV5B5VGGTHUDSISP6
-- passkey: {"Origin":"http://localhost:8001","Handle":"3DY_-WJVMtl5ovuzoyKslkf1K0O-xGLPMqry8M32qYk","Counter":1,"Key":"FwTe/0bfbIG/SFUJMhGpXhJEjj1ruHvJBX+UZKhbjf8=","ID":"U0ZNRjRDVVJUQTRGQUwyWVdIREIyRk5SQ0Y="}
-- totp: O2LAEAI653LKGPGC33UV2WFXFTQVIH4F
-- recovery: 3op2u-oe3ri
INSERT INTO settings VALUES ('installation_id', 'f5zzzahqyjqe');
INSERT INTO settings VALUES ('secret_check', 'zW4GcyygkC5EDtI5FnbR-jszyiukKFG-_oUSZH-Mj4c');
INSERT INTO counters VALUES ('api_keys', 1);
INSERT INTO counters VALUES ('events', 14);
INSERT INTO counters VALUES ('passkeys', 1);
INSERT INTO counters VALUES ('users', 2);
INSERT INTO users VALUES (1, 'root', '', '', 'admin', 0, 0, 1, 1, 1, 1, 1899536400000, 1899536400000, 1899536400000, 'root', '', '', 'postern1$2a$04$dLkEEATo/2PfC6dkw/y32./1iG0L1exrae46Xs8gCVL0YWTP/s1UO');
INSERT INTO users VALUES (2, 'Zoë', 'zoe@example.com', 'Sample O''User Иван', 'viewer', 0, 0, 0, 0, 0, 1, 1899536400000, 1899536400000, 0, 'zoë', 'zoe@example.com', 'sample o''user иван', '');
INSERT INTO user_counts VALUES (0, 'admin', 0, 0, 0, 0);
INSERT INTO user_counts VALUES (0, 'admin', 0, 0, 1, 1);
INSERT INTO user_counts VALUES (0, 'viewer', 0, 0, 0, 1);
INSERT INTO sessions VALUES ('mbiczdsdkoccz6f7f7jgbvzohf', 1, 1899579600000, 'QOJDZCPCACVBDVULFU6MYLI72T', 1, 0, 1899536400000, 'pwd', 0, 1899536400000, '192.0.2.1', '');
INSERT INTO sessions VALUES ('ogjhkbyejfcgvkudgjqjd3mwdg', 1, 1899579600000, '6W322BPQHZ3EFFPH3IXG5L7EHG', 1, 0, 1899536400000, 'pwd', 0, 1899536400000, '192.0.2.1', '');
INSERT INTO signing_keys VALUES ('obpzqc4qveakcdh5', 'SyN_shOmSnN_Bc13MbrVppM6xdgHGHqiK3_8HC1zE-sDlNytDxwbGjiKu_0iRBpRvqksHiGIs5udlXSS', 1899536400000);
INSERT INTO tickets VALUES ('D3NcKR5V594iMkQJrTYdsMaSplgA3Qla0AaRYfrlRoo', 'link', 2, '1', 1899795600000);
INSERT INTO strikes VALUES ('74MGcRfv0sXIwfNxfYfPwUfpr5LB5VAcJDWQJk-DWuQ', 5, 1899536410000, 1899540010000);
INSERT INTO strikes VALUES ('BKJgXZa23Pbynnv5cmHWkdKWnIs7l68eJw20z5bX6Yo', 5, 0, 1899540000000);
INSERT INTO strikes VALUES ('lgpZdiffGb0heP_yL6m5lNRzzva3P4ThSYs8kaSSHAI', 5, 0, 1899537000000);
INSERT INTO known_addresses VALUES (1, '192.0.2.1', 1899536400000);
INSERT INTO events VALUES (1, 'user_created', 1899536400000, NULL, '', 1, 'root', 'cli', '', '', '[{"field":"username","from":"","to":"root"},{"field":"role","from":"","to":"admin"},{"field":"disabled","from":"","to":"false"}]');
INSERT INTO events VALUES (2, 'login', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', 'by password', '');
INSERT INTO events VALUES (3, 'login', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', 'by password', '');
INSERT INTO events VALUES (4, 'user_created', 1899536400000, 1, 'root', 2, 'Zoë', 'web', '192.0.2.1', '', '[{"field":"username","from":"","to":"Zoë"},{"field":"email","from":"","to":"zoe@example.com"},{"field":"name","from":"","to":"Sample O''User Иван"},{"field":"role","from":"","to":"viewer"},{"field":"disabled","from":"","to":"false"}]');
INSERT INTO events VALUES (5, 'reset_link_created', 1899536400000, 1, 'root', 2, 'Zoë', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (6, 'api_key_created', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', 'script', '');
INSERT INTO events VALUES (7, 'passkey_added', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', 'Laptop', '');
INSERT INTO events VALUES (8, 'totp_added', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (9, 'login_failed', 1899536400000, NULL, '', NULL, '', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (10, 'login_failed', 1899536400000, NULL, '', NULL, '', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (11, 'login_failed', 1899536400000, NULL, '', NULL, '', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (12, 'login_failed', 1899536400000, NULL, '', NULL, '', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (13, 'login_failed', 1899536400000, NULL, '', NULL, '', 'web', '192.0.2.1', '', '');
INSERT INTO events VALUES (14, 'throttled', 1899536400000, NULL, '', NULL, '', 'web', '192.0.2.1', 'this account from this address, for 10s', '');
INSERT INTO event_counts VALUES ('api_key_created', 1899536400000, 1, 1);
INSERT INTO event_counts VALUES ('login', 1899536400000, 2, 2);
INSERT INTO event_counts VALUES ('login_failed', 1899536400000, 5, 5);
INSERT INTO event_counts VALUES ('passkey_added', 1899536400000, 1, 1);
INSERT INTO event_counts VALUES ('reset_link_created', 1899536400000, 1, 1);
INSERT INTO event_counts VALUES ('throttled', 1899536400000, 1, 1);
INSERT INTO event_counts VALUES ('totp_added', 1899536400000, 1, 1);
INSERT INTO event_counts VALUES ('user_created', 1899536400000, 2, 2);
INSERT INTO totp_secrets VALUES (1, 'HmJAUWLct1sl9Mm5qf3RSZte-4LV0vgHYboAq429YCTMigsrnnbholTLoy1ogTp2DM2KmJts7_DUy1qE', 63317880);
INSERT INTO recovery_codes VALUES (1, '98nMaqNTv4wOz9_ZCNMPHZ__A75FTLOKyK98MgPTBkQ');
INSERT INTO recovery_codes VALUES (1, 'CEGgYGR2UwFvYFBb5KOHnkuwcuPZysAY-E255-jfWT4');
INSERT INTO recovery_codes VALUES (1, 'EBF8Hj9IUOp0-Tm_abfdiNWM-hLFeVJtRKyQfCFG9JI');
INSERT INTO recovery_codes VALUES (1, 'SjZC-oPD8U6-20RfhNGFOvNpUfN3G4A4kO0pgdwNLWM');
INSERT INTO recovery_codes VALUES (1, 'bGXjHBepqpj8PtqPBaT7V7KejovMmpbogqe40DyECPQ');
INSERT INTO recovery_codes VALUES (1, 'bmDSzr5rsE5M3NryR9Iu300PI8Z9SHWDSuBeZD-Bcto');
INSERT INTO recovery_codes VALUES (1, 'lAZmZTirw0CQAzyO9qkqqlRsrc16bLgy4AtKSg4dkHk');
INSERT INTO recovery_codes VALUES (1, 'nTmJsOhqJQsRAqaDl1t25sFv4cGjFABjaT4w7ju3CSA');
INSERT INTO recovery_codes VALUES (1, 'plXxsdrSRzzqxaBG-N3HWh85PoDq8xLK8b1su4HtcT4');
INSERT INTO recovery_codes VALUES (1, 'stDS4zMVa7nYDQM7Tf6D-8GZoAFqvWUXFEuPtjUm3k0');
INSERT INTO passkeys VALUES (1, 1, 'U0ZNRjRDVVJUQTRGQUwyWVdIREIyRk5SQ0Y', 'Laptop', '{"id":"U0ZNRjRDVVJUQTRGQUwyWVdIREIyRk5SQ0Y=","publicKey":"pQECAyYgASFYIAjCqdgYf/wga69w70W5+gQRfzQOoil43R5OORrRdXtmIlgg1FmxCZ1Z+nGHabo+aRvbepqfJK5YcHDkcgUQK/C6FtM=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","signCount":1},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJzWFdiNTZOVjhLdVFybDJQTjlPZEExYnRTOWxwb0R6bWl5Vi1zcGRkOUNrIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDAxIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"QEkN645+Ruk4kReZ895+j2xrSY9vBN148ABbN29q48A=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAQAAAAAAAAAAAAAAAAAAAAAAGlNGTUY0Q1VSVEE0RkFMMllXSERCMkZOUkNGpQECAyYgASFYIAjCqdgYf/wga69w70W5+gQRfzQOoil43R5OORrRdXtmIlgg1FmxCZ1Z+nGHabo+aRvbepqfJK5YcHDkcgUQK/C6FtM="}}', 1899536400000, 0);
INSERT INTO api_keys VALUES (1, 1, 'b2wLXWw99PwxaOLejENQvd76qo1pcnK_M6L4N8hbieQ', 'script', 'admin', 1899536400000, 1899540000000, 0);
-- SQLite only
REPLACE INTO user_search_data VALUES (1, X'0222');
REPLACE INTO user_search_data VALUES (10, X'000000020102020002010101020101');
REPLACE INTO user_search_data VALUES (137438953473, X'0000001104306F6F74010104726F6F74010406');
REPLACE INTO user_search_data VALUES (274877906945, X'0000010005305F636F6D0202056578616D700202056F5F757365020205757365725F020208D0B8D0B2D0B0D0BD020106616D706C655F020103636F6D020105655F636F6D0203046578616D0203046F5F7573020208725FD0B8D0B2D0B002020578616D706C0201066C655F636F6D0204036F5F750201066D706C655F630206016F0201066F5F75736572020205655F657861020202C3AB020106706C655F636F0205026F5F02010A725FD0B8D0B2D0B0D0BD02010673616D706C6502020765725FD0B8D0B2020107757365725FD0B802010678616D706C650201067A6F655F6578020302C3AB020104D0B0D0BD020205B2D0B0D0BD020207B8D0B2D0B0D0BD0204070808080B09060807070B080906090409080509050D090A0A0909050708');
REPLACE INTO user_search_idx VALUES (1, X'', 2);
REPLACE INTO user_search_idx VALUES (2, X'', 2);
