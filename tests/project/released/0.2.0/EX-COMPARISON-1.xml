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
          <dcc:content lang="en">Calibration by comparison</dcc:content>
        </dcc:name>
        <dcc:namespace>comparison</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:comparison</dcc:link>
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
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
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
      <dcc:uniqueIdentifier>EX-COMPARISON-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Digital thermometer</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>T-200</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>004711</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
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
        <dcc:content lang="en">Temperature, in a stirred bath</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="comparison_method">
          <dcc:name>
            <dcc:content lang="en">Calibration by comparison</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The item and the reference were read at the same points. The error is the indication minus the reference value. Where a point was read several times, the means are stated.</dcc:content>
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
            <dcc:content lang="en">Platinum resistance thermometer</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0412</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>PRT-07</dcc:value>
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
                  <si:value>294.65</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>21.5</si:value>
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
                  <si:value>296.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>23.0</si:value>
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
        <dcc:result refType="comparison_errors">
          <dcc:name>
            <dcc:content lang="en">Error of indication</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_nominalValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Point</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>253.15 273.15 293.15 313.15 333.15 353.15 373.15 393.15</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>-20 0 20 40 60 80 100 120</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_referenceValue">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>253.151 273.136 293.153 313.132 333.170 353.165 373.164 393.174</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>-19.999 -0.014 20.003 39.982 60.020 80.015 100.014 120.024</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>253.158 273.160 293.188 313.188 333.245 353.260 373.268 393.302</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>-19.992 0.010 20.038 40.038 60.095 80.110 100.118 120.152</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measurementError">
                <dcc:name>
                  <dcc:content lang="en">Error</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.007 0.024 0.035 0.056 0.075 0.095 0.104 0.129</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.031 0.033 0.030 0.030 0.032 0.031 0.030 0.031</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01 2.03 2.00 2.00 2.02 2.01 2.00 2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal student-t normal normal normal normal normal normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
                <dcc:measurementMetaData>
                  <dcc:metaData refType="basic_conformity">
                    <dcc:name>
                      <dcc:content lang="en">Conformity</dcc:content>
                    </dcc:name>
                    <dcc:conformityXMLList>pass pass pass pass pass pass pass pass</dcc:conformityXMLList>
                    <dcc:data>
                      <dcc:quantity refType="basic_toleranceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower tolerance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>-0.2</si:valueXMLList>
                          <si:unitXMLList>\kelvin</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_toleranceLimitUpper">
                        <dcc:name>
                          <dcc:content lang="en">Upper tolerance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>0.2</si:valueXMLList>
                          <si:unitXMLList>\kelvin</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="conformity_guardBand">
                        <dcc:name>
                          <dcc:content lang="en">Guard band w</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>0.031 0.033 0.030 0.030 0.032 0.031 0.030 0.031</si:valueXMLList>
                          <si:unitXMLList>\kelvin</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_acceptanceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower acceptance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>-0.169 -0.167 -0.170 -0.170 -0.168 -0.169 -0.170 -0.169</si:valueXMLList>
                          <si:unitXMLList>\kelvin</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_acceptanceLimitUpper">
                        <dcc:name>
                          <dcc:content lang="en">Upper acceptance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>0.169 0.167 0.170 0.170 0.168 0.169 0.170 0.169</si:valueXMLList>
                          <si:unitXMLList>\kelvin</si:unitXMLList>
                        </si:realListXMLList>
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
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Uncertainty budget</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="uncertainty_budget plot_none">
              <dcc:name>
                <dcc:content lang="en">Contributions to the standard uncertainty</dcc:content>
              </dcc:name>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Point</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>253.15 273.15 293.15 313.15 333.15 353.15 373.15 393.15</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>-20 0 20 40 60 80 100 120</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: normal</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.00435 0.00689 0.00330 0.00235 0.00624 0.00453 0.00180 0.00459</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content lang="en">Calibration of the reference</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: normal</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.0100 0.0100 0.0100 0.0100 0.0100 0.0100 0.0100 0.0100</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content lang="en">Drift of the reference</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: rectangular</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.00577 0.00577 0.00577 0.00577 0.00577 0.00577 0.00577 0.00577</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content lang="en">Homogeneity of the bath</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: rectangular</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.00866 0.00866 0.00866 0.00866 0.00866 0.00866 0.00866 0.00866</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content lang="en">Resolution of the item</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: rectangular</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.00289 0.00289 0.00289 0.00289 0.00289 0.00289 0.00289 0.00289</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_combined">
                <dcc:name>
                  <dcc:content lang="en">Combined standard uncertainty</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0153 0.0163 0.0151 0.0149 0.0160 0.0154 0.0148 0.0154</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_dof">
                <dcc:name>
                  <dcc:content lang="en">Effective degrees of freedom</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>465 93 1308 4895 128 401 13911 382</dcc:charsXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
