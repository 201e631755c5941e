-- Sample data under a test secret. Never edit this file.
-- migrations: 70dea3422396d3fce8dc149ecfffb5c9381ff8aa5966f20fa02aaeea54531e21
-- cookie: rqwxz2q6mo2ks4rzmfpgn5fvjf.1.e9o1PTxnmrfCLmFP5tSt6zqsyjfx0WBEidp9efGMrIc
-- link: VZJULFZGQLYUPOZAMBCCVNIDNC
-- key: pst_ME7DJ4PIZGJLC3XXQABE5FGWGAHA2GG4VCBDP5F3UCSTR7R5ZIPA
-- passkey: {"Origin":"http://localhost:8001","Handle":"PZr-ODg2yyfWeuBUUMcqfI8_3DJeMaNcHTaV3khIh6g","Counter":1,"Key":"37whIpi410QZFgRl+0Edxk6uDTP8j5VZxzfdeIuIkQo=","ID":"Q0Y0MlVOTEVEVTZVQ1hMNE9ZRzNWUDJSNlQ="}
-- totp: YTBWA47HOTQFRZZJZ62NI5QPWTXJ6I6P
-- recovery: dtvrq-rcxgd
INSERT INTO settings VALUES ('installation_id', 's2ivig24ktho');
INSERT INTO settings VALUES ('secret_check', 'zW4GcyygkC5EDtI5FnbR-jszyiukKFG-_oUSZH-Mj4c');
INSERT INTO counters VALUES ('api_keys', 1);
INSERT INTO counters VALUES ('events', 14);
INSERT INTO counters VALUES ('passkeys', 1);
INSERT INTO counters VALUES ('users', 2);
INSERT INTO users VALUES (1, 'root', '', '', 'admin', 0, 0, 1, 1, 1, 1, 1899536400000, 1899536400000, 1899536400000, 'root', '', '', 'postern1$2a$04$blh.WNLtKiIo2qDPRpOji.sclgRi.lNlugdHNFazRIv6uxp593rZO');
INSERT INTO users VALUES (2, 'Zoë', 'zoe@example.com', 'Sample O''User Иван', 'viewer', 0, 0, 0, 0, 0, 1, 1899536400000, 1899536400000, 0, 'zoë', 'zoe@example.com', 'sample o''user иван', '');
INSERT INTO user_counts VALUES (0, 'admin', 0, 0, 0, 0);
INSERT INTO user_counts VALUES (0, 'admin', 0, 0, 1, 1);
INSERT INTO user_counts VALUES (0, 'viewer', 0, 0, 0, 1);
INSERT INTO sessions VALUES ('eazkcphjtjl2fw6i2eaopthnsb', 1, 1899579600000, 'JQQAJ6X3OS3V22T7SXSNX3M62A', 1, 0, 1899536400000, 'pwd', 0, 1899536400000, '192.0.2.1', '');
INSERT INTO sessions VALUES ('rqwxz2q6mo2ks4rzmfpgn5fvjf', 1, 1899579600000, 'KWZ6MAGMKKO2MUBO4UCE6DKHZH', 1, 0, 1899536400000, 'pwd', 0, 1899536400000, '192.0.2.1', '');
INSERT INTO signing_keys VALUES ('7a6akyftuxscljjz', 'e1H6jd7TpcREnYA9zDWu6Ii_hSI8n57c8u3YjJDHa6kSApGO_mv668Km3Oayg1aOJ3D6xenGqu29ds4T', 1899536400000);
INSERT INTO tickets VALUES ('-H2Vxfk9B2n2t1xHFQTs-b6A2rdc4sqjNTJ8RqIfwIo', 'link', 2, '1', 1899795600000);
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
INSERT INTO totp_secrets VALUES (1, 'BD_cBJdAR2aijDsfaSSkB9PaJb-3ERl--MEOLvaPWsxnmQs12GRuZiXjj24o9hwsQM9_pHHBlrcPuc5b', 63317880);
INSERT INTO recovery_codes VALUES (1, 'CLtHLv6MuU67H4r-p3zRfHKACqID_2SQY9iQZBsBOW8');
INSERT INTO recovery_codes VALUES (1, 'Du5fNi6le4Qss1mffjZJXwgBfPnR9A0WQ4kk5qlmSw4');
INSERT INTO recovery_codes VALUES (1, 'EzuKzu06lupzC0_axc4niOW7ahoAudw37840hJTfzPI');
INSERT INTO recovery_codes VALUES (1, 'FJ4AGoEismJZEUlUhx9sjWE0Kqp4V1NnaysOQmdpwz0');
INSERT INTO recovery_codes VALUES (1, 'bX8DfjhDtf7xE-mRGyDEheeDxQVClaWiMJlSV7YHdws');
INSERT INTO recovery_codes VALUES (1, 'eRpAH7YB4Djk96tQ3DMPAkvw0jFLYAnys1Sjm1Xz0YE');
INSERT INTO recovery_codes VALUES (1, 'inhJtsgSkvx9tVTYefhMTAaxb6E-3hxghGc6gZUW-uI');
INSERT INTO recovery_codes VALUES (1, 'nU5-nK9K6eBFGuuKe6doRCf9XNRO3fvZMyS7V8vYb_Q');
INSERT INTO recovery_codes VALUES (1, 'o8jyqjmp0SGl3MoNsFt3YoBG78kWCkq7l0EtixEeT8c');
INSERT INTO recovery_codes VALUES (1, 'tH2VfYQYv8mBlFWB9k42AkJYtCBBE9xC3jKchGgWhkU');
INSERT INTO passkeys VALUES (1, 1, 'Q0Y0MlVOTEVEVTZVQ1hMNE9ZRzNWUDJSNlQ', 'Laptop', '{"id":"Q0Y0MlVOTEVEVTZVQ1hMNE9ZRzNWUDJSNlQ=","publicKey":"pQECAyYgASFYIKjPYZbTS1UqZF57HYFvqaOv+NJatuSPzDhMzk5s7vZUIlgg7U05Fm+O0AtBt/XbiJEexgSi4tmyzTRQQmjzsMCslNI=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","signCount":1},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiIzOEpVaVhfSW1tS1lvLWpaX3U4dHRGWEF4N0dCLUZfM2dtT3ZRQXZpM1dJIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDAxIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"9nBCaHO8m+fb3YAXbqrDXBL1Qm9EJKTrCU89VDu3A68=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAQAAAAAAAAAAAAAAAAAAAAAAGkNGNDJVTkxFRFU2VUNYTDRPWUczVlAyUjZUpQECAyYgASFYIKjPYZbTS1UqZF57HYFvqaOv+NJatuSPzDhMzk5s7vZUIlgg7U05Fm+O0AtBt/XbiJEexgSi4tmyzTRQQmjzsMCslNI="}}', 1899536400000, 0);
INSERT INTO api_keys VALUES (1, 1, 'lopxW4_S5x97ok-UV6hNe_S45E6gRMMtjVRi75sM-ZU', 'script', 'admin', 1899536400000, 1899540000000, 0);
-- SQLite only
REPLACE INTO user_search_data VALUES (1, X'0222');
REPLACE INTO user_search_data VALUES (10, X'000000020102020002010101020101');
REPLACE INTO user_search_data VALUES (137438953473, X'0000001104306F6F74010104726F6F74010406');
REPLACE INTO user_search_data VALUES (274877906945, X'0000010005305F636F6D0202056578616D700202056F5F757365020205757365725F020208D0B8D0B2D0B0D0BD020106616D706C655F020103636F6D020105655F636F6D0203046578616D0203046F5F7573020208725FD0B8D0B2D0B002020578616D706C0201066C655F636F6D0204036F5F750201066D706C655F630206016F0201066F5F75736572020205655F657861020202C3AB020106706C655F636F0205026F5F02010A725FD0B8D0B2D0B0D0BD02010673616D706C6502020765725FD0B8D0B2020107757365725FD0B802010678616D706C650201067A6F655F6578020302C3AB020104D0B0D0BD020205B2D0B0D0BD020207B8D0B2D0B0D0BD0204070808080B09060807070B080906090409080509050D090A0A0909050708');
REPLACE INTO user_search_idx VALUES (1, X'', 2);
REPLACE INTO user_search_idx VALUES (2, X'', 2);
