-- Sample data under a test secret. Never edit this file.
-- migrations: b011040326e734d68c0db5bce9bb2a65f839b6cf86d7f378527b4e04fc5ab463
-- link: 7MJWX5SMM7GQ7BBA5FHCI6XPIV
-- key: pst_4BPNJA2GZQVMSPAKC2SHS5ULOYEDV3JQK7QYSTPHSABWGHA2NA6I
-- passkey: {"Origin":"http://localhost:8001","Handle":"FntCkFyOtisByHp9bnO5Kp5QnFaIg_bSSffOGuiI8kI","Counter":1,"Key":"GkwZ4rVdWUQgcZau8OVhrOUfgLCnO0gNsiuqos5tIK4=","ID":"M1FNQjRTU09UQkVFNTJEMlEyS1dOR1BaTDM="}
-- totp: CB5YHIDAARXHJ63WG55LUCFTR4T5STOY
-- recovery: uhjo7-bvrko
-- cookie: 7leulpf7ptcvcaine7f3moovvk.1.8VCPgw3Ltwcmoc_5vQ9KF7HbBUWSjJ1KSsEbASSAOpo
INSERT INTO settings VALUES ('installation_id', 'dihm7pjmf3qz');
INSERT INTO settings VALUES ('secret_check', 'zW4GcyygkC5EDtI5FnbR-jszyiukKFG-_oUSZH-Mj4c');
INSERT INTO counters VALUES ('api_keys', 1);
INSERT INTO counters VALUES ('events', 14);
INSERT INTO counters VALUES ('passkeys', 1);
INSERT INTO counters VALUES ('users', 2);
INSERT INTO users VALUES (1, 'root', '', '', 'admin', 0, 0, 1, 1, 1, 1, 1899536400000, 1899536400000, 1899536400000, 'root', '', '', 'postern1$2a$04$9kU8/kSAlzJRKck2UhXyiOvidyUCgVO4W8FmmyV2.hBbI6KvcQ4pm');
INSERT INTO users VALUES (2, 'Zoë', 'zoe@example.com', 'Sample O''User Иван', 'viewer', 0, 0, 0, 0, 0, 1, 1899536400000, 1899536400000, 0, 'zoë', 'zoe@example.com', 'sample o''user иван', '');
INSERT INTO user_counts VALUES (0, 'admin', 0, 0, 0, 0);
INSERT INTO user_counts VALUES (0, 'admin', 0, 0, 1, 1);
INSERT INTO user_counts VALUES (0, 'viewer', 0, 0, 0, 1);
INSERT INTO sessions VALUES ('7leulpf7ptcvcaine7f3moovvk', 1, 1899579600000, 'VKLBZO55Q2FKSLBCS2STZ7YXKY', 1, 0, 1899536400000, 'pwd', 0, 1899536400000, '192.0.2.1', '');
INSERT INTO sessions VALUES ('uqo62pqpf256hpfzrh2gro2zv6', 1, 1899579600000, 'A2WONFPE2JW2F4OBRBTNTU4QRN', 1, 0, 1899536400000, 'pwd', 0, 1899536400000, '192.0.2.1', '');
INSERT INTO signing_keys VALUES ('7uwvh7o5plu6zda7', 'OfBh3s0rXczWXO-Wz1rNG5OYVPT6z2Gb9Nb4dIVMSt-kDqflZBF-XL1dJMM0tledB3Vtzb7CCQopBctf', 1899536400000);
INSERT INTO tickets VALUES ('XahOwuBtQI2iSKHoypR1vwjk2VwdPOExtGaMfBtz2Nk', 'link', 2, '', 1899795600000);
INSERT INTO strikes VALUES ('74MGcRfv0sXIwfNxfYfPwUfpr5LB5VAcJDWQJk-DWuQ', 5, 1899536410000, 1899540010000);
INSERT INTO strikes VALUES ('BKJgXZa23Pbynnv5cmHWkdKWnIs7l68eJw20z5bX6Yo', 5, 0, 1899540000000);
INSERT INTO strikes VALUES ('lgpZdiffGb0heP_yL6m5lNRzzva3P4ThSYs8kaSSHAI', 5, 0, 1899537000000);
INSERT INTO known_addresses VALUES (1, '192.0.2.1', 1899536400000);
INSERT INTO events VALUES (1, 'user_created', 1899536400000, NULL, '', 1, 'root', 'cli', '', '', '[{"field":"username","from":"","to":"root"},{"field":"role","from":"","to":"admin"},{"field":"disabled","from":"","to":"false"}]');
INSERT INTO events VALUES (2, 'login', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', 'password', '');
INSERT INTO events VALUES (3, 'login', 1899536400000, 1, 'root', 1, 'root', 'web', '192.0.2.1', 'password', '');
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
INSERT INTO totp_secrets VALUES (1, 'hqN24DtGMeDgKpLFuAEEeVBFIwJc-0M8UlzOBHcm5YVrbwel21pTP2-WNJYxcjo-ghjcmQV4T0k7D7W7', 63317880);
INSERT INTO recovery_codes VALUES (1, '-PagWlxe8FwzD70BNjiMBGPQU3DTioOTk5I1-4mRKIM');
INSERT INTO recovery_codes VALUES (1, '1v_NSLP71HwBdyYdQM1SDN0_bErGs8VeXkJiPwcDn8Y');
INSERT INTO recovery_codes VALUES (1, 'CFXKTCrxQdYVmsCp5wR8iSk1DmlsuFC_G8Fj12OqSLA');
INSERT INTO recovery_codes VALUES (1, 'G_KobO_gom1GK3JuYTMF2Bsm60hMDj3zWaMeTyhFTQQ');
INSERT INTO recovery_codes VALUES (1, 'Jwdpd2F2HlT5scbikFoCCjh6lWU6NLBzoLaK-QaDVz0');
INSERT INTO recovery_codes VALUES (1, 'iRYNn8nKYP9z8gVYKBvJwOUyYGR_W6oPlbStQNQq1_g');
INSERT INTO recovery_codes VALUES (1, 'sUN4d311c2aj2RGev_XWRJilF0sByL__jPr0JTLLqEc');
INSERT INTO recovery_codes VALUES (1, 'tyacObbt63k57f14vP_rP9Jf0WVkxU_iiPw43YYMcvk');
INSERT INTO recovery_codes VALUES (1, 'wOLaI9gq703G1fF1JC86XUdoiybmAazryI5NZw53xKA');
INSERT INTO recovery_codes VALUES (1, 'zNeebcyIkR3Z2BnE2MxtxGwzCfS2LnV4bK0U3iNikwI');
INSERT INTO passkeys VALUES (1, 1, 'M1FNQjRTU09UQkVFNTJEMlEyS1dOR1BaTDM', 'Laptop', '{"id":"M1FNQjRTU09UQkVFNTJEMlEyS1dOR1BaTDM=","publicKey":"pQECAyYgASFYII4EdYO+OHaTQD/uCQlOIlP0JzUcBJRajae5+QibKaKxIlggxBtTREdpUSnb4DTTc36TxD33xgcscCHEh320OcSJbdM=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","signCount":1},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJrTVlNcnRxZGo5dXRiWm5wTzk1Ung4a0xrSnlTUDR5RWktc2Frb1c4TDBJIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDAxIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"q1NLKNdWCVAWEVHoHT7Slm5cLzPZeXb7cWDyTBYkC2w=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAQAAAAAAAAAAAAAAAAAAAAAAGjNRTUI0U1NPVEJFRTUyRDJRMktXTkdQWkwzpQECAyYgASFYII4EdYO+OHaTQD/uCQlOIlP0JzUcBJRajae5+QibKaKxIlggxBtTREdpUSnb4DTTc36TxD33xgcscCHEh320OcSJbdM="}}', 1899536400000, 0);
INSERT INTO api_keys VALUES (1, 1, 'XY3nQbXYqmUNJbQNs3uJ-6E-CdhF0baILU36NGwW8ZE', 'script', 'admin', 1899536400000, 1899540000000, 0);
-- SQLite only
REPLACE INTO user_search_data VALUES (1, X'0228');
REPLACE INTO user_search_data VALUES (10, X'000000000102020002010101020101');
REPLACE INTO user_search_data VALUES (137438953473, X'0000001B04306F6F74010202740A010103726F6F010103740A0A0104060506');
REPLACE INTO user_search_data VALUES (274877906945, X'000000C604300A73610202027A6F020103206F27020204D0B8D0B20201032775730201032E636F020103406578020103616D70020103636F6D02010365206F0202022E630202024065020202722002020278610201036C65200203012E0201036D0A73020202706C0201036F277502020265400202026D0A020203C3AB0A020103706C650201047220D0B802010373616D020202657202010375736502010378616D0201037A6F65020302C3AB020104C3AB0A7A020106D0B2D0B0D0BD020205B8D0B2D0B002040605060706060606060605050505060406050605050606070605060606050709');
REPLACE INTO user_search_idx VALUES (1, X'', 2);
REPLACE INTO user_search_idx VALUES (2, X'', 2);
