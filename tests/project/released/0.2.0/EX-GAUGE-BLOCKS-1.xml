<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of conformity</dcc:content>
        </dcc:name>
        <dcc:namespace>conformity</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:conformity</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">length</dcc:content>
        </dcc:name>
        <dcc:namespace>length</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:length</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Outputs of a measurement model</dcc:content>
        </dcc:name>
        <dcc:namespace>model</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:model</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-GAUGE-BLOCKS-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item refType="length_gaugeBlockSet">
        <dcc:name>
          <dcc:content lang="en">Set of steel gauge blocks, grade 1</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>GB-6</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>060006</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
        <dcc:subItems>
          <dcc:item refType="length_gaugeBlock" id="piece_1">
            <dcc:name>
              <dcc:content lang="en">A 201</dcc:content>
            </dcc:name>
            <dcc:identifications>
              <dcc:identification refType="basic_marking">
                <dcc:issuer>manufacturer</dcc:issuer>
                <dcc:value>A 201</dcc:value>
                <dcc:name>
                  <dcc:content lang="en">Marking</dcc:content>
                </dcc:name>
              </dcc:identification>
            </dcc:identifications>
            <dcc:itemQuantities>
              <dcc:itemQuantity refType="length_nominalLength basic_nominalValue">
                <dcc:name>
                  <dcc:content lang="en">Nominal value</dcc:content>
                </dcc:name>
                <si:real>
                  <si:value>1.005</si:value>
                  <si:unit>\milli\metre</si:unit>
                </si:real>
              </dcc:itemQuantity>
            </dcc:itemQuantities>
          </dcc:item>
          <dcc:item refType="length_gaugeBlock" id="piece_2">
            <dcc:name>
              <dcc:content lang="en">A 202</dcc:content>
            </dcc:name>
            <dcc:identifications>
              <dcc:identification refType="basic_marking">
                <dcc:issuer>manufacturer</dcc:issuer>
                <dcc:value>A 202</dcc:value>
                <dcc:name>
                  <dcc:content lang="en">Marking</dcc:content>
                </dcc:name>
              </dcc:identification>
            </dcc:identifications>
            <dcc:itemQuantities>
              <dcc:itemQuantity refType="length_nominalLength basic_nominalValue">
                <dcc:name>
                  <dcc:content lang="en">Nominal value</dcc:content>
                </dcc:name>
                <si:real>
                  <si:value>5</si:value>
                  <si:unit>\milli\metre</si:unit>
                </si:real>
              </dcc:itemQuantity>
            </dcc:itemQuantities>
          </dcc:item>
          <dcc:item refType="length_gaugeBlock" id="piece_3">
            <dcc:name>
              <dcc:content lang="en">A 203</dcc:content>
            </dcc:name>
            <dcc:identifications>
              <dcc:identification refType="basic_marking">
                <dcc:issuer>manufacturer</dcc:issuer>
                <dcc:value>A 203</dcc:value>
                <dcc:name>
                  <dcc:content lang="en">Marking</dcc:content>
                </dcc:name>
              </dcc:identification>
            </dcc:identifications>
            <dcc:itemQuantities>
              <dcc:itemQuantity refType="length_nominalLength basic_nominalValue">
                <dcc:name>
                  <dcc:content lang="en">Nominal value</dcc:content>
                </dcc:name>
                <si:real>
                  <si:value>10</si:value>
                  <si:unit>\milli\metre</si:unit>
                </si:real>
              </dcc:itemQuantity>
            </dcc:itemQuantities>
          </dcc:item>
          <dcc:item refType="length_gaugeBlock" id="piece_4">
            <dcc:name>
              <dcc:content lang="en">A 204</dcc:content>
            </dcc:name>
            <dcc:identifications>
              <dcc:identification refType="basic_marking">
                <dcc:issuer>manufacturer</dcc:issuer>
                <dcc:value>A 204</dcc:value>
                <dcc:name>
                  <dcc:content lang="en">Marking</dcc:content>
                </dcc:name>
              </dcc:identification>
            </dcc:identifications>
            <dcc:itemQuantities>
              <dcc:itemQuantity refType="length_nominalLength basic_nominalValue">
                <dcc:name>
                  <dcc:content lang="en">Nominal value</dcc:content>
                </dcc:name>
                <si:real>
                  <si:value>25</si:value>
                  <si:unit>\milli\metre</si:unit>
                </si:real>
              </dcc:itemQuantity>
            </dcc:itemQuantities>
          </dcc:item>
          <dcc:item refType="length_gaugeBlock" id="piece_5">
            <dcc:name>
              <dcc:content lang="en">A 205</dcc:content>
            </dcc:name>
            <dcc:identifications>
              <dcc:identification refType="basic_marking">
                <dcc:issuer>manufacturer</dcc:issuer>
                <dcc:value>A 205</dcc:value>
                <dcc:name>
                  <dcc:content lang="en">Marking</dcc:content>
                </dcc:name>
              </dcc:identification>
            </dcc:identifications>
            <dcc:itemQuantities>
              <dcc:itemQuantity refType="length_nominalLength basic_nominalValue">
                <dcc:name>
                  <dcc:content lang="en">Nominal value</dcc:content>
                </dcc:name>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\milli\metre</si:unit>
                </si:real>
              </dcc:itemQuantity>
            </dcc:itemQuantities>
          </dcc:item>
          <dcc:item refType="length_gaugeBlock" id="piece_6">
            <dcc:name>
              <dcc:content lang="en">A 206</dcc:content>
            </dcc:name>
            <dcc:identifications>
              <dcc:identification refType="basic_marking">
                <dcc:issuer>manufacturer</dcc:issuer>
                <dcc:value>A 206</dcc:value>
                <dcc:name>
                  <dcc:content lang="en">Marking</dcc:content>
                </dcc:name>
              </dcc:identification>
            </dcc:identifications>
            <dcc:itemQuantities>
              <dcc:itemQuantity refType="length_nominalLength basic_nominalValue">
                <dcc:name>
                  <dcc:content lang="en">Nominal value</dcc:content>
                </dcc:name>
                <si:real>
                  <si:value>100</si:value>
                  <si:unit>\milli\metre</si:unit>
                </si:real>
              </dcc:itemQuantity>
            </dcc:itemQuantities>
          </dcc:item>
        </dcc:subItems>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_conformity">
        <dcc:name>
          <dcc:content lang="en">Conformity</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.6</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The overall verdict is that of the least favourable result for which limits are stated.</dcc:content>
        </dcc:declaration>
        <dcc:conformity>pass</dcc:conformity>
      </dcc:statement>
      <dcc:statement refType="basic_decisionRule" id="decisionRule_1">
        <dcc:name>
          <dcc:content lang="en">Decision rule</dcc:content>
        </dcc:name>
        <dcc:convention>guard-band</dcc:convention>
        <dcc:norm>ILAC G8:09/2019</dcc:norm>
        <dcc:declaration>
          <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Central length at 20 °C</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="model_equations">
          <dcc:name>
            <dcc:content lang="en">Measurement model</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The results follow from the input quantities by these equations. The uncertainty includes the second-order terms (JCGM 100, 5.1.2).</dcc:content>
            <dcc:formula>
              <dcc:latex>e = e_{s} + \mathrm{drift} + d + d_{c} - L \cdot \left( \alpha \cdot d_{t} + d_{\alpha} \cdot \theta \right)</dcc:latex>
            </dcc:formula>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty basic_methodMeasurementUncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Reference gauge blocks, grade K</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0541</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>GB-01</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Gauge block comparator</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0542</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>GC-01</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>292.85</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>19.7</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.45</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.3</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refId="piece_1">
          <dcc:name>
            <dcc:content lang="en">A 201</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.005</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_centralLength basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Central length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.005046</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.000040</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_deviationFromNominalLength model_e">
              <dcc:name>
                <dcc:content lang="en">Deviation from nominal length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>46</si:value>
                <si:unit>\nano\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>40</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-200</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>200</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>40</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-160</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>160</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refId="piece_2">
          <dcc:name>
            <dcc:content lang="en">A 202</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>5</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_centralLength basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Central length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>4.999969</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.000040</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_deviationFromNominalLength model_e">
              <dcc:name>
                <dcc:content lang="en">Deviation from nominal length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-31</si:value>
                <si:unit>\nano\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>40</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-200</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>200</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>40</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-160</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>160</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refId="piece_3">
          <dcc:name>
            <dcc:content lang="en">A 203</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>10</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_centralLength basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Central length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>10.000070</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.000043</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_deviationFromNominalLength model_e">
              <dcc:name>
                <dcc:content lang="en">Deviation from nominal length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>70</si:value>
                <si:unit>\nano\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>43</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-200</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>200</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>43</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-157</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>157</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refId="piece_4">
          <dcc:name>
            <dcc:content lang="en">A 204</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>25</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_centralLength basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Central length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>25.000106</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.000050</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_deviationFromNominalLength model_e">
              <dcc:name>
                <dcc:content lang="en">Deviation from nominal length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>106</si:value>
                <si:unit>\nano\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>50</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-300</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>300</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>50</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-250</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>250</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refId="piece_5">
          <dcc:name>
            <dcc:content lang="en">A 205</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>50</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_centralLength basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Central length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>49.999915</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.000064</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_deviationFromNominalLength model_e">
              <dcc:name>
                <dcc:content lang="en">Deviation from nominal length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-85</si:value>
                <si:unit>\nano\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>64</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-400</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>400</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>64</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-336</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>336</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refId="piece_6">
          <dcc:name>
            <dcc:content lang="en">A 206</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>100</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_centralLength basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Central length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>100.00016</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00010</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="length_deviationFromNominalLength model_e">
              <dcc:name>
                <dcc:content lang="en">Deviation from nominal length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>160</si:value>
                <si:unit>\nano\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>100</si:valueExpandedMU>
                    <si:coverageFactor>2</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-600</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>600</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>100</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>-500</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>500</si:value>
                        <si:unit>\nano\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="uncertainty_correlationBound">
          <dcc:name>
            <dcc:content lang="en">Correlations</dcc:content>
          </dcc:name>
          <dcc:convention>0.58</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">Common inputs correlate the results at different points, by r = 0.58 at most.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
