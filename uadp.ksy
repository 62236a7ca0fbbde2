meta:
  id: uadp
  title: OPC UA PubSub UADP NetworkMessage
  xref:
    iec: 62541-14
  ks-version: "0.11"
  endian: le
doc: |
  One NetworkMessage of OPC 10000-14 v1.04 or v1.05: the payload of a UDP datagram, or of an
  Ethernet frame with EtherType 0xB62C. DataSetMessages may carry the status block of the
  monitoring extension.

  The grammar is lenient. Reserved values and illegal flag combinations parse, so that a checker
  can judge them. It refuses only what cannot be followed: a length or count beyond the bytes that
  are left, a type of unknown size, and nesting deeper than 128 levels.

  What only a configuration can explain stays bytes: encrypted payloads, payloads without a
  PayloadHeader, and RawData fields. A program that has the configuration reads those with
  `data_set_message_header`, `built_in`, `raw_array_length` and `raw_matrix_dimensions`.
doc-ref: OPC 10000-14 v1.05, 7.2.4.4
seq:
  - id: header
    type: network_message_header
  - id: encrypted_payload
    size: _io.size - _io.pos - header.len_trailer
    if: header.is_encrypted
  - id: payload
    size: _io.size - _io.pos - header.len_trailer
    type: payload(header.is_chunk, header.message_type, header.has_action_header, header.num_messages)
    if: not header.is_encrypted
  - id: security_footer
    size: header.security_header.len_security_footer
    if: header.has_security_header and header.security_header.has_footer
  - id: signature
    size: 32
    if: header.has_security_header and header.security_header.is_signed
types:

  # NetworkMessage header

  network_message_header:
    doc: Everything that stays readable in an encrypted message.
    doc-ref: OPC 10000-14 v1.05, 7.2.4.4.2
    seq:
      - id: uadp_flags
        -orig-id: UADPFlags
        type: u1
      - id: extended_flags1
        type: u1
        if: uadp_flags & 0x80 != 0
      - id: extended_flags2
        type: u1
        if: ext1 & 0x80 != 0
      - id: publisher_id
        type: publisher_id(ext1 & 0x07)
        if: uadp_flags & 0x10 != 0
      - id: data_set_class_id
        type: guid
        if: ext1 & 0x08 != 0
      - id: group_header
        type: group_header
        if: uadp_flags & 0x20 != 0
      - id: payload_header
        type: payload_header
        if: uadp_flags & 0x40 != 0 and not is_chunk and message_type == 0
      - id: chunk_writer_id
        -orig-id: DataSetWriterId
        type: u2
        if: uadp_flags & 0x40 != 0 and is_chunk
        doc: The PayloadHeader of a chunk has no Count.
      - id: timestamp
        type: s8
        if: ext1 & 0x20 != 0
      - id: pico_seconds
        type: u2
        if: ext1 & 0x40 != 0
      - id: len_promoted_fields
        -orig-id: PromotedFieldsSize
        type: u2
        valid:
          max: _io.size - _io.pos
        if: ext2 & 0x02 != 0
      - id: promoted_fields
        size: len_promoted_fields
        type: promoted_fields
        if: ext2 & 0x02 != 0
      - id: security_header
        type: security_header
        if: has_security_header
    instances:
      uadp_version:
        value: uadp_flags & 0x0f
      ext1:
        value: 'uadp_flags & 0x80 != 0 ? extended_flags1 : 0'
        doc: ExtendedFlags1, or 0 if it is left out.
      ext2:
        value: 'ext1 & 0x80 != 0 ? extended_flags2 : 0'
        doc: ExtendedFlags2, or 0 if it is left out.
      has_security_header:
        value: ext1 & 0x10 != 0
      is_chunk:
        value: ext2 & 0x01 != 0
      message_type:
        value: (ext2 >> 2) & 0x07
        doc: 0 DataSetMessages, 1 discovery probe, 2 discovery announcement.
      has_action_header:
        value: ext2 & 0x20 != 0
      is_encrypted:
        value: has_security_header and security_header.is_encrypted
      num_messages:
        value: >-
          uadp_flags & 0x40 != 0 and not is_chunk and message_type == 0
          ? payload_header.num_data_set_writer_ids : -1
        doc: -1 if no PayloadHeader tells.
      len_trailer:
        value: >-
          has_security_header
          ? (security_header.is_signed ? 32 : 0)
            + (security_header.has_footer ? security_header.len_security_footer : 0)
          : 0

  publisher_id:
    params:
      - id: id_type
        type: s4
    seq:
      - id: known_type
        size: 0
        valid:
          expr: id_type <= 4
        if: id_type > 4
        doc: A reserved type has no known width, so nothing behind it can be found.
      - id: value
        type:
          switch-on: id_type
          cases:
            0: u1
            1: u2
            2: u4
            3: u8
            4: byte_string

  group_header:
    seq:
      - id: group_flags
        type: u1
      - id: writer_group_id
        type: u2
        if: group_flags & 0x01 != 0
      - id: group_version
        type: u4
        if: group_flags & 0x02 != 0
      - id: network_message_number
        type: u2
        if: group_flags & 0x04 != 0
      - id: sequence_number
        type: u2
        if: group_flags & 0x08 != 0

  payload_header:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.2
    seq:
      - id: num_data_set_writer_ids
        -orig-id: Count
        type: u1
      - id: data_set_writer_ids
        type: u2
        repeat: expr
        repeat-expr: num_data_set_writer_ids

  promoted_fields:
    seq:
      - id: values
        type: variant(0)
        repeat: eos

  security_header:
    seq:
      - id: security_flags
        type: u1
      - id: security_token_id
        type: u4
      - id: len_message_nonce
        -orig-id: NonceLength
        type: u1
        valid:
          max: _io.size - _io.pos
      - id: message_nonce
        size: len_message_nonce
      - id: len_security_footer
        -orig-id: SecurityFooterSize
        type: u2
        if: has_footer
    instances:
      is_signed:
        value: security_flags & 0x01 != 0
      is_encrypted:
        value: security_flags & 0x02 != 0
      has_footer:
        value: security_flags & 0x04 != 0

  # Payload

  payload:
    params:
      - id: is_chunk
        type: bool
      - id: message_type
        type: s4
      - id: has_action_header
        type: bool
      - id: num_messages
        type: s4
    seq:
      - id: action_header
        type: action_header
        if: has_action_header
      - id: chunk
        type: chunk
        if: is_chunk
      - id: data_sets
        type: data_set_payload(num_messages)
        if: num_messages >= 0
      - id: probe
        type: discovery_probe
        if: not is_chunk and message_type == 1
      - id: announcement
        type: discovery_announcement
        if: not is_chunk and message_type == 2
      - id: rest
        size-eos: true

  action_header:
    seq:
      - id: action_flags
        type: u1
      - id: response_address
        type: byte_string
        if: action_flags & 0x02 != 0
      - id: correlation_data
        type: byte_string
        if: action_flags & 0x04 != 0
      - id: requestor_id
        type: variant(0)
        if: action_flags & 0x08 != 0
      - id: timeout_hint
        type: f8
        if: action_flags & 0x10 != 0

  chunk:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.4.4
    seq:
      - id: message_sequence_number
        type: u2
      - id: ofs_chunk
        -orig-id: ChunkOffset
        type: u4
      - id: len_total
        -orig-id: TotalSize
        type: u4
      - id: chunk_data
        type: byte_string

  data_set_payload:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.3
    params:
      - id: num_messages
        type: s4
    seq:
      - id: size_list
        type: size_list(num_messages)
        if: num_messages > 1
      - id: messages
        size: 'num_messages > 1 ? size_list.len_messages[_index] : _io.size - _io.pos'
        type: data_set_message
        repeat: expr
        repeat-expr: num_messages

  size_list:
    params:
      - id: num_len_messages
        type: s4
    seq:
      - id: len_messages
        -orig-id: Sizes
        type: u2
        repeat: expr
        repeat-expr: num_len_messages

  # DataSetMessage

  data_set_message:
    seq:
      - id: header
        type: data_set_message_header
      - id: status_block
        type: status_block
        if: header.flags2 & 0x40 != 0
      - id: action
        type: action
        if: header.is_valid and (header.message_type == 5 or header.message_type == 6)
      - id: key_frame
        type: field_list(header.field_encoding == 2)
        if: >-
          describes_itself and (header.message_type == 0 or header.message_type == 2
          or header.message_type == 5 or header.message_type == 6) and not _io.eof
        doc: Also the fields of an event or action. A key frame without them is a heartbeat.
      - id: delta_frame
        type: delta_frame(header.field_encoding == 2)
        if: describes_itself and header.message_type == 1
      - id: rest
        size-eos: true
        doc: RawData fields, the body of a message that is not valid, and padding.
    instances:
      describes_itself:
        value: header.is_valid and (header.field_encoding == 0 or header.field_encoding == 2)

  data_set_message_header:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.4
    seq:
      - id: data_set_flags1
        type: u1
      - id: data_set_flags2
        type: u1
        if: data_set_flags1 & 0x80 != 0
      - id: sequence_number
        type: u2
        if: data_set_flags1 & 0x08 != 0
      - id: timestamp
        type: s8
        if: flags2 & 0x10 != 0
      - id: pico_seconds
        type: u2
        if: flags2 & 0x20 != 0
      - id: status
        type: u2
        if: data_set_flags1 & 0x10 != 0
      - id: major_version
        type: u4
        if: data_set_flags1 & 0x20 != 0
      - id: minor_version
        type: u4
        if: data_set_flags1 & 0x40 != 0
    instances:
      flags2:
        value: 'data_set_flags1 & 0x80 != 0 ? data_set_flags2 : 0'
        doc: DataSetFlags2, or 0 if it is left out.
      is_valid:
        value: data_set_flags1 & 0x01 != 0
      field_encoding:
        value: (data_set_flags1 >> 1) & 0x03
        doc: 0 Variant, 1 RawData, 2 DataValue.
      message_type:
        value: flags2 & 0x0f
        doc: 0 key frame, 1 delta frame, 2 event, 3 keep-alive, 5 action request, 6 action response.

  status_block:
    doc: The monitoring extension, announced by bit 6 of DataSetFlags2. Not part of the standard.
    seq:
      - id: num_readers
        -orig-id: ReaderCount
        type: u1
      - id: readers
        type: reader_status
        repeat: expr
        repeat-expr: num_readers

  reader_status:
    seq:
      - id: reader_flags
        -orig-id: ReaderHeader
        type: u1
      - id: publisher_id
        type: publisher_id((reader_flags >> 3) & 0x07)
        if: reader_flags & 0x01 != 0
      - id: writer_group_id
        type: u2
        if: reader_flags & 0x02 != 0
      - id: data_set_writer_id
        type: u2
        if: reader_flags & 0x04 != 0
      - id: op_state
        -orig-id: OP_State
        type: u1

  action:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.9
    seq:
      - id: action_target_id
        type: u2
      - id: request_id
        type: u2
      - id: action_state
        type: u1

  field_list:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.5
    params:
      - id: as_data_values
        type: bool
    seq:
      - id: num_fields
        -orig-id: FieldCount
        type: u2
        valid:
          max: _io.size - _io.pos
      - id: fields
        type:
          switch-on: as_data_values
          cases:
            false: variant(0)
            true: data_value(0)
        repeat: expr
        repeat-expr: num_fields

  delta_frame:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.6
    params:
      - id: as_data_values
        type: bool
    seq:
      - id: num_fields
        -orig-id: FieldCount
        type: u2
        valid:
          max: _io.size - _io.pos
      - id: fields
        type: delta_field(as_data_values)
        repeat: expr
        repeat-expr: num_fields

  delta_field:
    params:
      - id: as_data_value
        type: bool
    seq:
      - id: field_index
        type: u2
      - id: field_value
        type:
          switch-on: as_data_value
          cases:
            false: variant(0)
            true: data_value(0)

  # RawData: the pieces from which a program with the metadata reads the fields

  raw_field_count:
    doc: Leads the RawData fields of an action or a delta frame, but not of a key frame.
    seq:
      - id: num_fields
        -orig-id: FieldCount
        type: u2

  raw_field_index:
    seq:
      - id: field_index
        type: u2

  raw_array_length:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.5.11
    seq:
      - id: num_elements
        -orig-id: ArrayLength
        type: s4
        valid:
          min: -1
          max: _io.size - _io.pos

  raw_matrix_dimensions:
    doc-ref: OPC 10000-6, 5.2.5
    seq:
      - id: array_dimensions
        type: array(6)

  raw_selector:
    doc: The EncodingMask of a structure with optional fields, or the SwitchField of a union.
    seq:
      - id: selector
        type: u4

  # Discovery

  discovery_probe:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.6.12
    seq:
      - id: probe_type
        type: u1
      - id: information_type
        type: u1
        if: probe_type == 1
      - id: data_set_writer_ids
        type: array(5)
        if: probe_type == 1 and (information_type == 2 or information_type == 3)
      - id: writer_group_id
        type: u2
        if: probe_type == 1 and information_type == 4
      - id: transport_profile_uris
        type: array(12)
        if: probe_type == 1 and information_type == 5
      - id: include_writer_groups
        type: u1
        if: probe_type == 1 and information_type == 5
      - id: include_data_set_writers
        type: u1
        if: probe_type == 1 and (information_type == 4 or information_type == 5)

  discovery_announcement:
    doc-ref: OPC 10000-14 v1.05, 7.2.4.6.3
    seq:
      - id: announcement_type
        type: u1
      - id: sequence_number
        type: u2
      - id: body
        type:
          switch-on: announcement_type
          cases:
            1: endpoints_announcement
            2: meta_data_announcement
            3: writer_configuration_announcement
            5: application_announcement
        doc: Connection (4) and action (6, 7) announcements are left as bytes.

  endpoints_announcement:
    seq:
      - id: endpoints
        type: structure_array(structure_type::endpoint_description)
      - id: status_code
        type: u4

  meta_data_announcement:
    seq:
      - id: data_set_writer_id
        type: u2
      - id: meta_data
        type: data_set_meta_data
      - id: status_code
        type: u4

  writer_configuration_announcement:
    seq:
      - id: data_set_writer_ids
        type: array(5)
      - id: writer_group
        type: writer_group
      - id: status_codes
        type: array(19)

  application_announcement:
    seq:
      - id: application_information_type
        type: u2
      - id: application_description
        type: application_description
        if: application_information_type == 1
      - id: is_cyclic
        type: u1
        if: application_information_type == 2
      - id: pub_sub_state
        type: s4
        if: application_information_type == 2
      - id: next_report_time
        type: s8
        if: application_information_type == 2 and is_cyclic != 0
      - id: timestamp
        type: s8
        if: application_information_type == 2 and is_cyclic != 0

  structure_array:
    params:
      - id: element_type
        type: s4
        enum: structure_type
    seq:
      - id: num_elements
        -orig-id: ArrayLength
        type: s4
        valid:
          min: -1
          max: _io.size - _io.pos
      - id: elements
        type:
          switch-on: element_type
          cases:
            structure_type::endpoint_description: endpoint_description
            structure_type::user_token_policy: user_token_policy
            structure_type::key_value_pair: key_value_pair
            structure_type::field_meta_data: field_meta_data
            structure_type::structure_description: structure_description
            structure_type::structure_field: structure_field
            structure_type::enum_description: enum_description
            structure_type::enum_field: enum_field
            structure_type::simple_type_description: simple_type_description
            structure_type::data_set_writer: data_set_writer
        repeat: expr
        repeat-expr: 'num_elements < 0 ? 0 : num_elements'

  data_set_meta_data:
    seq:
      - {id: namespaces, type: array(12)}
      - {id: structure_data_types, type: 'structure_array(structure_type::structure_description)'}
      - {id: enum_data_types, type: 'structure_array(structure_type::enum_description)'}
      - {id: simple_data_types, type: 'structure_array(structure_type::simple_type_description)'}
      - {id: name, type: byte_string}
      - {id: description, type: localized_text}
      - {id: fields, type: 'structure_array(structure_type::field_meta_data)'}
      - {id: data_set_class_id, type: guid}
      - {id: major_version, type: u4}
      - {id: minor_version, type: u4}

  field_meta_data:
    seq:
      - {id: name, type: byte_string}
      - {id: description, type: localized_text}
      - {id: field_flags, type: u2}
      - {id: built_in_type, type: u1}
      - {id: data_type, type: node_id(false)}
      - {id: value_rank, type: s4}
      - {id: array_dimensions, type: array(7)}
      - {id: max_string_length, type: u4}
      - {id: data_set_field_id, type: guid}
      - {id: properties, type: 'structure_array(structure_type::key_value_pair)'}

  structure_description:
    seq:
      - {id: data_type_id, type: node_id(false)}
      - {id: name, type: qualified_name}
      - {id: default_encoding_id, type: node_id(false)}
      - {id: base_data_type, type: node_id(false)}
      - {id: structure_kind, type: s4}
      - {id: fields, type: 'structure_array(structure_type::structure_field)'}

  structure_field:
    seq:
      - {id: name, type: byte_string}
      - {id: description, type: localized_text}
      - {id: data_type, type: node_id(false)}
      - {id: value_rank, type: s4}
      - {id: array_dimensions, type: array(7)}
      - {id: max_string_length, type: u4}
      - {id: is_optional, type: u1}

  enum_description:
    seq:
      - {id: data_type_id, type: node_id(false)}
      - {id: name, type: qualified_name}
      - {id: fields, type: 'structure_array(structure_type::enum_field)'}
      - {id: built_in_type, type: u1}

  enum_field:
    seq:
      - {id: value, type: s8}
      - {id: display_name, type: localized_text}
      - {id: description, type: localized_text}
      - {id: name, type: byte_string}

  simple_type_description:
    seq:
      - {id: data_type_id, type: node_id(false)}
      - {id: name, type: qualified_name}
      - {id: base_data_type, type: node_id(false)}
      - {id: built_in_type, type: u1}

  key_value_pair:
    seq:
      - {id: key, type: qualified_name}
      - {id: value, type: variant(0)}

  writer_group:
    seq:
      - {id: name, type: byte_string}
      - {id: enabled, type: u1}
      - {id: security_mode, type: s4}
      - {id: security_group_id, type: byte_string}
      - {id: security_key_services, type: 'structure_array(structure_type::endpoint_description)'}
      - {id: max_network_message_size, type: u4}
      - {id: group_properties, type: 'structure_array(structure_type::key_value_pair)'}
      - {id: writer_group_id, type: u2}
      - {id: publishing_interval, type: f8}
      - {id: keep_alive_time, type: f8}
      - {id: priority, type: u1}
      - {id: locale_ids, type: array(12)}
      - {id: header_layout_uri, type: byte_string}
      - {id: transport_settings, type: extension_object}
      - {id: message_settings, type: extension_object}
      - {id: data_set_writers, type: 'structure_array(structure_type::data_set_writer)'}

  data_set_writer:
    seq:
      - {id: name, type: byte_string}
      - {id: enabled, type: u1}
      - {id: data_set_writer_id, type: u2}
      - {id: data_set_field_content_mask, type: u4}
      - {id: key_frame_count, type: u4}
      - {id: data_set_name, type: byte_string}
      - {id: data_set_writer_properties, type: 'structure_array(structure_type::key_value_pair)'}
      - {id: transport_settings, type: extension_object}
      - {id: message_settings, type: extension_object}

  endpoint_description:
    seq:
      - {id: endpoint_url, type: byte_string}
      - {id: server, type: application_description}
      - {id: server_certificate, type: byte_string}
      - {id: security_mode, type: s4}
      - {id: security_policy_uri, type: byte_string}
      - {id: user_identity_tokens, type: 'structure_array(structure_type::user_token_policy)'}
      - {id: transport_profile_uri, type: byte_string}
      - {id: security_level, type: u1}

  application_description:
    seq:
      - {id: application_uri, type: byte_string}
      - {id: product_uri, type: byte_string}
      - {id: application_name, type: localized_text}
      - {id: application_type, type: s4}
      - {id: gateway_server_uri, type: byte_string}
      - {id: discovery_profile_uri, type: byte_string}
      - {id: discovery_urls, type: array(12)}

  user_token_policy:
    seq:
      - {id: policy_id, type: byte_string}
      - {id: token_type, type: s4}
      - {id: issued_token_type, type: byte_string}
      - {id: issuer_endpoint_url, type: byte_string}
      - {id: security_policy_uri, type: byte_string}

  # Built-in types of OPC 10000-6

  built_in:
    doc: |
      One value, by its built-in type id. Float and Double are kept as their bits, because the
      standard prescribes one pattern for NaN. Ids 26 to 31 are read as ByteString.
    doc-ref: OPC 10000-6, 5.2.2
    params:
      - id: type_id
        type: s4
      - id: depth
        type: s4
    seq:
      - id: value
        type:
          switch-on: type_id
          cases:
            1: u1
            2: s1
            3: u1
            4: s2
            5: u2
            6: s4
            7: u4
            8: s8
            9: u8
            10: u4
            11: u8
            13: s8
            14: guid
            17: node_id(false)
            18: node_id(true)
            19: u4
            20: qualified_name
            21: localized_text
            22: extension_object
            23: data_value(depth)
            24: variant(depth)
            25: diagnostic_info(depth)
            _: byte_string

  array:
    doc-ref: OPC 10000-6, 5.2.5
    params:
      - id: type_id
        type: s4
    seq:
      - id: num_elements
        -orig-id: ArrayLength
        type: s4
        valid:
          min: -1
          max: _io.size - _io.pos
      - id: elements
        type: built_in(type_id, 0)
        repeat: expr
        repeat-expr: 'num_elements < 0 ? 0 : num_elements'

  variant:
    doc-ref: OPC 10000-6, 5.2.2.16
    params:
      - id: depth
        type: s4
    seq:
      - id: nesting_limit
        size: 0
        valid:
          expr: depth <= 128
        if: depth > 128
      - id: encoding_mask
        type: u1
        valid:
          expr: _ & 0x20 == 0
        doc: No type id above 31 has a known size.
      - id: scalar
        type: built_in(encoding_mask & 0x1f, depth + 1)
        if: encoding_mask & 0x80 == 0 and encoding_mask & 0x1f != 0
      - id: num_elements
        -orig-id: ArrayLength
        type: s4
        valid:
          min: -1
          max: _io.size - _io.pos
        if: encoding_mask & 0x80 != 0
      - id: elements
        type: built_in(encoding_mask & 0x1f, depth + 1)
        repeat: expr
        repeat-expr: 'num_elements < 0 or encoding_mask & 0x1f == 0 ? 0 : num_elements'
        if: encoding_mask & 0x80 != 0
      - id: array_dimensions
        type: array(6)
        if: encoding_mask & 0x40 != 0

  data_value:
    doc-ref: OPC 10000-6, 5.2.2.17
    params:
      - id: depth
        type: s4
    seq:
      - id: encoding_mask
        type: u1
      - id: value
        type: variant(depth)
        if: encoding_mask & 0x01 != 0
      - id: status_code
        type: u4
        if: encoding_mask & 0x02 != 0
      - id: source_timestamp
        type: s8
        if: encoding_mask & 0x04 != 0
      - id: source_pico_seconds
        type: u2
        if: encoding_mask & 0x10 != 0
      - id: server_timestamp
        type: s8
        if: encoding_mask & 0x08 != 0
      - id: server_pico_seconds
        type: u2
        if: encoding_mask & 0x20 != 0

  diagnostic_info:
    doc-ref: OPC 10000-6, 5.2.2.12
    params:
      - id: depth
        type: s4
    seq:
      - id: nesting_limit
        size: 0
        valid:
          expr: depth <= 128
        if: depth > 128
      - id: encoding_mask
        type: u1
      - id: symbolic_id
        type: s4
        if: encoding_mask & 0x01 != 0
      - id: namespace_uri
        type: s4
        if: encoding_mask & 0x02 != 0
      - id: locale
        type: s4
        if: encoding_mask & 0x08 != 0
      - id: localized_text
        type: s4
        if: encoding_mask & 0x04 != 0
      - id: additional_info
        type: byte_string
        if: encoding_mask & 0x10 != 0
      - id: inner_status_code
        type: u4
        if: encoding_mask & 0x20 != 0
      - id: inner_diagnostic_info
        type: diagnostic_info(depth + 1)
        if: encoding_mask & 0x40 != 0

  byte_string:
    doc: Also String and XmlElement, whose bytes are kept because they may not be valid UTF-8.
    seq:
      - id: len_data
        -orig-id: Length
        type: s4
        valid:
          min: -1
          max: _io.size - _io.pos
      - id: data
        size: len_data
        if: len_data >= 0

  guid:
    seq:
      - {id: data1, type: u4}
      - {id: data2, type: u2}
      - {id: data3, type: u2}
      - {id: data4, type: u8be}

  node_id:
    params:
      - id: is_expanded
        type: bool
    seq:
      - id: encoding_byte
        type: u1
        valid:
          expr: _ & 0x3f <= 5
      - id: namespace_index
        type:
          switch-on: encoding_byte & 0x3f
          cases:
            1: u1
            _: u2
        if: encoding_byte & 0x3f != 0
      - id: identifier
        type:
          switch-on: encoding_byte & 0x3f
          cases:
            0: u1
            1: u2
            2: u4
            4: guid
            _: byte_string
      - id: namespace_uri
        type: byte_string
        if: is_expanded and encoding_byte & 0x80 != 0
      - id: server_index
        type: u4
        if: is_expanded and encoding_byte & 0x40 != 0

  qualified_name:
    seq:
      - {id: namespace_index, type: u2}
      - {id: name, type: byte_string}

  localized_text:
    seq:
      - id: encoding_mask
        type: u1
      - id: locale
        type: byte_string
        if: encoding_mask & 0x01 != 0
      - id: text
        type: byte_string
        if: encoding_mask & 0x02 != 0

  extension_object:
    doc-ref: OPC 10000-6, 5.2.2.15
    seq:
      - id: type_id
        type: node_id(false)
      - id: encoding_byte
        type: u1
        valid:
          max: 2
      - id: body
        type: byte_string
        if: encoding_byte != 0

enums:
  structure_type:
    0: endpoint_description
    1: user_token_policy
    2: key_value_pair
    3: field_meta_data
    4: structure_description
    5: structure_field
    6: enum_description
    7: enum_field
    8: simple_type_description
    9: data_set_writer
